import { now, Timer } from "../clock";
import { ProjectorError } from "../errors";
import type { Reply, Request, Session } from "../protocols/protocol";
import type { Bytes, Transport } from "../transport/transport";
import { EchoFilter } from "./echo";
import type { Endpoint } from "./endpoint";

export const MAX_REPLY_BYTES = 4096;
const MOST_CONNECT_MS = 3000;
const LEAST_CONNECT_MS = 1000;
/** Any step of a login may take 2 s, and a session waits a little longer than that before it tries another way. */
const LEAST_LOGIN_STEP_MS = 3000;
const GREETING_SAMPLE = 16;

export interface LinkEvents {
  ready(): void;
  reply(reply: Reply): void;
  echo(): void;
  /** It is over. Without an error, the session wants a new connection to log in another way. */
  ended(error?: ProjectorError): void;
}

/** One connection, from opening through the greeting to its end. It raises no event after it has ended. */
export class Link {
  state: "opening" | "greeting" | "ready" | "closed" = "opening";
  readonly startedAt = now();
  readyAt: number | undefined;
  replies = 0;
  lastReplyAt = 0;
  lastReplyMs = 0;
  private readonly echoFilter = new EchoFilter(
    (bytes) => this.receive(bytes),
    () => this.events.echo(),
  );
  private readonly transport: Transport;
  private readonly session: Session;
  private readonly deadline = new Timer();
  private readonly sessionTimer = new Timer();
  private firstBytes = "";
  private bytesSinceReply = 0;

  constructor(
    private readonly endpoint: Endpoint,
    private readonly events: LinkEvents,
  ) {
    this.session = endpoint.dialect.session({
      ready: () => this.becomeReady(),
      write: (bytes) => {
        if (this.state === "greeting") this.awaitGreeting();
        this.transport.write(bytes);
      },
      reply: (reply) => this.deliver(reply),
      fail: (error) => this.end(error),
      restart: () => this.end(),
      after: (ms, action) => this.sessionTimer.start(ms, action),
    });
    this.transport = endpoint.open({
      opened: () => this.greet(),
      received: (bytes) => this.echoFilter.receive(bytes),
      ended: (cause) => this.lose(cause),
    });
    const connectMs = Math.max(LEAST_CONNECT_MS, Math.min(endpoint.timeoutMs, MOST_CONNECT_MS));
    this.deadline.start(connectMs, () => this.lose("nothing answered"));
  }

  /** Returns the frame, without its login digest. `echoes` is what is known of the line, or "pass" to leave a copy in. */
  send(request: Request, echoes: boolean | undefined | "pass", written?: () => void): Bytes {
    const { digest, bytes } = this.session.frame(request);
    this.transport.write(digest + bytes, written);
    this.echoFilter.expect(echoes === "pass" ? "" : digest + bytes, echoes !== false);
    return bytes;
  }

  /** Forgets noise that would otherwise run into the next reply. */
  discardUnfinished(): void {
    this.session.discard();
    this.bytesSinceReply = 0;
  }

  close(): Promise<void> {
    this.state = "closed";
    this.echoFilter.stop();
    this.deadline.stop();
    this.sessionTimer.stop();
    return this.transport.close();
  }

  private greet(): void {
    this.state = "greeting";
    this.awaitGreeting();
    this.session.start();
  }

  private awaitGreeting(): void {
    this.deadline.start(Math.max(LEAST_LOGIN_STEP_MS, this.endpoint.timeoutMs), () => {
      const advice = "Another controller may hold its only connection, or another protocol is on that port.";
      this.end(
        new ProjectorError("TIMEOUT", `${this.endpoint.label} took the connection but sent no greeting. ${advice}`),
      );
    });
  }

  private becomeReady(): void {
    if (this.state !== "greeting") return;
    this.state = "ready";
    this.readyAt = now();
    this.deadline.stop();
    this.sessionTimer.stop();
    this.events.ready();
  }

  private receive(bytes: Bytes): void {
    if (this.firstBytes.length < GREETING_SAMPLE) {
      this.firstBytes += bytes.slice(0, GREETING_SAMPLE);
      const stranger = this.endpoint.stranger(this.firstBytes);
      if (stranger) {
        const advice = "Check the model, the connection and the port.";
        const problem = `Another protocol is on ${this.endpoint.label}: ${stranger}. ${advice}`;
        this.end(new ProjectorError("BAD_REPLY", problem, { otherProtocol: true }));
        return;
      }
    }
    this.bytesSinceReply += bytes.length;
    this.session.receive(bytes);
    if (this.bytesSinceReply > MAX_REPLY_BYTES) this.overflow();
  }

  private deliver(reply: Reply): void {
    if (this.state !== "ready") return;
    if (reply.bytes.length > MAX_REPLY_BYTES) {
      this.overflow();
      return;
    }
    this.bytesSinceReply = 0;
    this.events.reply(reply);
  }

  private overflow(): void {
    const advice = "Check the model, the port and the baud rate.";
    this.end(
      new ProjectorError(
        "BAD_REPLY",
        `${this.endpoint.label} sent over ${MAX_REPLY_BYTES} bytes as one reply. ${advice}`,
      ),
    );
  }

  private lose(cause: string): void {
    if (this.state === "greeting" && this.session.hungUp?.()) {
      this.end();
      return;
    }
    const { label, network } = this.endpoint;
    const problem = this.state === "ready" ? `Lost the link to ${label}` : `Cannot reach ${label}`;
    const advice = network
      ? "Check the address, the cable and that the projector's standby mode keeps its network on."
      : "Check the path and the adapter, and that no other program has the port.";
    this.end(new ProjectorError("OFFLINE", `${problem}: ${cause}. ${advice}`));
  }

  private end(error?: ProjectorError): void {
    if (this.state === "closed") return;
    void this.close();
    this.events.ended(error);
  }
}
