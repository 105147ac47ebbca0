import { readReply } from "../../catalog/command";
import { textOf } from "../../catalog/value";
import { Timer } from "../../clock";
import { hasCode } from "../../errors";
import type { Model } from "../../protocols/models";
import type { Dialect, Reply, Request, Session, SessionHost } from "../../protocols/protocol";
import type { Bytes, OpenTransport, Transport } from "../../transport/transport";

const CONNECT_MS = 1500;
/** For the whole visit. It leaves room for a greeting that takes 2 s. */
const VISIT_MS = 4500;
const MOST_BYTES = 4096;

/** The commands that are read, where the model has them. Any answer to the first proves the protocol. */
const QUESTIONS = ["power", "model", "projectorName"] as const;

export interface Sighting {
  readonly needsLogin: boolean;
  readonly model?: string | undefined;
  readonly name?: string | undefined;
}

/**
 * One connection to a port, to learn whether a make's protocol is spoken there. The make's own session reads the
 * greeting, and the visit ends where that session would start to log in: three wrong logins can lock a projector.
 */
class Visit implements SessionHost {
  private readonly dialect: Dialect;
  private readonly session: Session;
  private readonly transport: Transport;
  private readonly timers = { connect: new Timer(), visit: new Timer(), session: new Timer(), next: new Timer() };
  private readonly questions: string[];
  private readonly answers = new Map<string, string | undefined>();
  private asked: Request | undefined;
  private heard = "";
  private state: "greeting" | "asking" | "over" = "greeting";

  constructor(
    private readonly model: Model,
    open: OpenTransport,
    private readonly done: (sighting: Sighting | undefined) => void,
  ) {
    this.questions = QUESTIONS.filter((name) => model.catalog.find(name)?.get);
    this.dialect = model.make.dialect("lan", { username: "", password: "" }, true);
    this.session = this.dialect.session(this);
    this.timers.connect.start(CONNECT_MS, () => this.end());
    this.timers.visit.start(VISIT_MS, () => this.end());
    this.transport = open({
      opened: () => {
        this.timers.connect.stop();
        this.session.start();
      },
      received: (bytes) => {
        this.heard += bytes;
        if (this.heard.length > MOST_BYTES) this.end();
        else this.session.receive(bytes);
      },
      ended: () => this.end(),
    });
  }

  /** A session may open the conversation. Whatever it says in answer to a greeting is a login. */
  write(bytes: Bytes): void {
    if (this.heard) this.end(true);
    else this.transport.write(bytes);
  }

  ready(): void {
    if (this.state !== "greeting") return;
    this.state = "asking";
    this.timers.session.stop();
    this.ask();
  }

  reply(reply: Reply): void {
    if (hasCode(reply.error, "AUTH_FAILED")) {
      this.end(true);
      return;
    }
    if (!this.asked || !this.dialect.answers(this.asked, reply)) return;
    this.asked = undefined;
    const name = this.questions.shift() ?? "";
    const query = this.model.catalog.find(name)?.get;
    this.answers.set(name, query && !reply.error ? textOf(readReply(query, reply.text))?.trim() : undefined);
    this.timers.next.start(this.model.make.gapMs.lan ?? 0, () => this.ask());
  }

  fail(error: unknown): void {
    this.end(hasCode(error, "AUTH_FAILED"));
  }

  restart(): void {
    this.end(true);
  }

  after(ms: number, action: () => void): void {
    if (this.state === "greeting") this.timers.session.start(ms, action);
  }

  end(needsLogin = false): void {
    if (this.state === "over") return;
    this.state = "over";
    for (const timer of Object.values(this.timers)) timer.stop();
    void this.transport.close();
    const { answers, heard } = this;
    const { greeting, challenge } = this.model.make;
    const isFound = answers.size > 0 || greeting?.test(heard) || (needsLogin && challenge?.test(heard));
    const [model, name] = [answers.get("model"), answers.get("projectorName")];
    this.done(isFound ? { needsLogin, ...(model && { model }), ...(name && { name }) } : undefined);
  }

  private ask(): void {
    const query = this.model.catalog.find(this.questions[0] ?? "")?.get;
    if (!query || this.state === "over") {
      this.end();
      return;
    }
    const fits = (text: string): boolean => readReply(query, text) !== undefined;
    this.asked = { body: query.body, binary: query.binary, kind: "query", fits };
    const { digest, bytes } = this.session.frame(this.asked);
    if (digest) this.end(true);
    else this.transport.write(bytes);
  }
}

/** Undefined where the port is closed, or something else is there. It sends no password and no change. */
export function visit(model: Model, open: OpenTransport, signal: AbortSignal): Promise<Sighting | undefined> {
  return new Promise((resolve) => {
    const stop = (): void => started.end();
    const started = new Visit(model, open, (sighting) => {
      signal.removeEventListener("abort", stop);
      resolve(sighting);
    });
    signal.addEventListener("abort", stop);
  });
}
