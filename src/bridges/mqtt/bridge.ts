import { textOf } from "../../catalog/value";
import { Timer } from "../../clock";
import { codeOf, messageOf } from "../../errors";
import { changeWork, type Work } from "../../fleet/dispatch";
import { runQuery } from "../../show/query";
import { runCueOrRestore } from "../../show/restore";
import { Remote, type Answer, type RemoteHost } from "../remote";
import { Publisher } from "./publisher";
import { topicName, type MqttRequest, type MqttSettings, type Publication } from "./topics";

/** `mqtt out` drops what comes before it has connected, so the first publication is repeated after these pauses. */
const REPEATS_MS = [1000, 2000, 7000, 20_000];

type Publish = (publication: Publication) => void;

export interface MqttMessage {
  readonly topic?: unknown;
  readonly payload?: unknown;
  readonly retain?: unknown;
}

/** Serves projectors under one prefix: requests in; replies, state and discovery out. */
export class MqttBridge {
  private readonly remote: Remote;
  private readonly repeat = new Timer();

  constructor(
    private readonly settings: MqttSettings,
    private readonly host: RemoteHost,
    private readonly publish: Publish,
  ) {
    this.remote = new Remote(host, topicName, (member) => new Publisher(member, settings, host.caller, publish));
    // The nodes that it is wired to may not exist yet.
    this.repeat.start(0, () => this.announce(REPEATS_MS));
  }

  /** Replies go to `reply`. A failure is published there too, and then thrown. */
  async receive({ topic, payload, retain }: MqttMessage, reply: Publish): Promise<void> {
    const { remote, settings } = this;
    const incoming = settings.topics.read(textOf(topic) ?? "", payload, retain === true || retain === "true");
    if (!incoming) return;
    if (incoming.kind === "refresh") this.publishAll();
    else if (incoming.kind === "echo") this.connected();
    else if (incoming.kind === "call")
      this.answer(await remote.call(settings.topics.prefix, incoming.call, payload), "cue", reply);
    else
      this.answer(await remote.serve(incoming.name, payload, this.workOf(incoming, payload)), incoming.command, reply);
  }

  /** The broker's own close message is not sent where the connection stays up. */
  get farewell(): Publication {
    return { topic: this.settings.topics.status, payload: "offline", retain: true };
  }

  close(): void {
    this.remote.close();
    this.repeat.stop();
    this.publish(this.farewell);
  }

  private announce([pauseMs, ...later]: readonly number[]): void {
    if (pauseMs !== undefined) this.repeat.start(pauseMs, () => this.announce(later));
    this.publishAll();
  }

  /** The status that was heard may be a birth message instead of its own, so it publishes one last time. */
  private connected(): void {
    if (!this.repeat.running) return;
    this.repeat.stop();
    this.publishAll();
  }

  /** A node whose projector is gone stays offline, since that projector's retained availability may still say online. */
  private publishAll(): void {
    const payload = this.host.aim.problem ? "offline" : "online";
    this.publish({ topic: this.settings.topics.status, payload, retain: true });
    this.remote.reportAll();
  }

  private answer(answer: Answer | undefined, command: string, reply: Publish): void {
    if (!answer) return;
    const { topics } = this.settings;
    const { name, result, error, failed } = answer;
    if (result) reply({ topic: topics.of(name, "value", result.command), payload: result.value, retain: false });
    if (!error) return;
    const report = { code: codeOf(error), message: messageOf(error), command, ...(failed && { failed }) };
    reply({ topic: topics.of(name, "error"), payload: report, retain: false });
    throw error;
  }

  private workOf({ kind, command }: MqttRequest, value: unknown): Work {
    const { caller } = this.host;
    if (kind === "cue") return (projector) => runCueOrRestore(projector, value, caller);
    if (kind === "get") return (projector) => runQuery(projector, command, caller);
    return changeWork({ command, value }, caller);
  }
}
