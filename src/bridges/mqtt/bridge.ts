import { textOf } from "../../catalog/value";
import { Timer } from "../../clock";
import { codeOf, messageOf, ProjectorError, quote } from "../../errors";
import { changeWork, dispatch, type Ending, type Work } from "../../fleet/dispatch";
import type { Fleet, Member } from "../../fleet/fleet";
import type { Caller } from "../../line/caller";
import { Directory, type Addressee } from "./directory";
import { Publisher } from "./publisher";
import type { MqttRequest, MqttSettings, Publication } from "./topics";
import { runCue } from "../../show/cue";
import { runQuery } from "../../show/query";

/** `mqtt out` drops what comes before it has connected, so the first publication is repeated after these pauses. */
const REPEATS_MS = [1000, 2000, 7000, 20_000];

export interface MqttHost {
  readonly fleet: Fleet;
  readonly caller: Caller;
  covers(member: Member): boolean;
  publish(publication: Publication): void;
  /** A fault in the settings that no message is to blame for. */
  complain(error: ProjectorError): void;
  /** So many of so many projectors are available. */
  count(available: number, all: number): void;
}

export interface MqttMessage {
  readonly topic?: unknown;
  readonly payload?: unknown;
  readonly retain?: unknown;
}

/** Serves projectors under one prefix: requests in; replies, state and discovery out. */
export class MqttBridge {
  private directory = new Directory([]);
  private readonly publishers = new Map<Member, Publisher>();
  private complaints: string[] = [];
  private readonly survey = new Timer();
  private readonly recount = new Timer();
  private readonly repeat = new Timer();
  private outdated = true;

  constructor(
    private readonly settings: MqttSettings,
    private readonly host: MqttHost,
  ) {
    host.fleet.on("joined", this.onFleet).on("left", this.onFleet).on("change", this.onChange);
    // The nodes that it is wired to may not exist yet.
    this.repeat.start(0, () => this.announce(REPEATS_MS));
  }

  /** Replies go to `reply`. A failure is published there too, and then thrown. */
  async receive({ topic, payload, retain }: MqttMessage, reply: (publication: Publication) => void): Promise<void> {
    const incoming = this.settings.topics.read(textOf(topic) ?? "", payload, retain === true || retain === "true");
    if (incoming?.kind === "refresh") this.publishAll();
    else if (incoming?.kind === "echo") this.connected();
    else if (incoming) await this.serve(incoming, payload, reply);
  }

  close(): void {
    this.host.fleet.off("joined", this.onFleet).off("left", this.onFleet).off("change", this.onChange);
    for (const timer of [this.survey, this.recount, this.repeat]) timer.stop();
    for (const publisher of this.publishers.values()) publisher.stop();
  }

  private readonly onFleet = (): void => {
    this.outdated = true;
    this.survey.start(0, () => this.keepUp());
  };

  private readonly onChange = (_member: Member, _status: unknown, changed: string[]): void => {
    if (changed.includes("online")) this.recount.start(0, () => this.count());
  };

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

  private publishAll(): void {
    this.host.publish({ topic: this.settings.topics.status, payload: "online", retain: true });
    const known = [...this.publishers];
    this.keepUp();
    for (const [member, publisher] of known) if (this.publishers.has(member)) publisher.publishAll();
  }

  /** Follows the fleet, and publishes for the projectors that have joined or left it. */
  private keepUp(): void {
    if (!this.outdated) return;
    this.outdated = false;
    const { host, publishers, settings } = this;
    const directory = (this.directory = new Directory(host.fleet.members.filter((member) => host.covers(member))));
    for (const [member, publisher] of publishers) {
      if (directory.serves(member)) continue;
      publisher.stop();
      publishers.delete(member);
      host.publish({ topic: settings.topics.of(member.name, "availability"), payload: "offline", retain: true });
    }
    for (const member of directory.members) {
      if (publishers.has(member) || !directory.serves(member)) continue;
      const publisher = new Publisher(member, settings, host.caller, (publication) => host.publish(publication));
      publishers.set(member, publisher);
      publisher.publishAll();
    }
    this.count();
    const { clashes } = directory;
    for (const clash of clashes) if (!this.complaints.includes(clash.message)) host.complain(clash);
    this.complaints = clashes.map(({ message }) => message);
  }

  private count(): void {
    const available = [...this.publishers.values()].filter(({ availability }) => availability === "online");
    this.host.count(available.length, this.directory.members.length);
  }

  private async serve(request: MqttRequest, payload: unknown, reply: (publication: Publication) => void) {
    const { topics } = this.settings;
    let { name } = request;
    let ending: Ending = {};
    try {
      const addressee = this.find(name);
      if (!addressee) return;
      name = addressee.name;
      ending = await dispatch(addressee, this.workOf(request, payload));
      const { output, error } = ending;
      if (output)
        reply({ topic: topics.of(name, "value", output.response.command), payload: output.payload, retain: false });
      if (error) throw error;
      this.count();
    } catch (error) {
      const code = codeOf(error);
      const { failed } = ending;
      const report = { code, message: messageOf(error), command: request.command, ...(failed && { failed }) };
      reply({ topic: topics.of(name, "error"), payload: report, retain: false });
      throw error;
    }
  }

  /** Undefined for a name of this Node-RED that is not served here: another node on the prefix may answer for it. */
  private find(name: string): Addressee | undefined {
    this.keepUp();
    const addressee = this.directory.find(name);
    if (addressee ?? new Directory(this.host.fleet.members).knows(name)) return addressee;
    throw new ProjectorError(
      "UNKNOWN_PROJECTOR",
      `No projector or group is called ${quote(name)}. Use a name as it is in ${this.settings.topics.prefix}/<name>/state.`,
    );
  }

  private workOf({ kind, command }: MqttRequest, value: unknown): Work {
    const { caller } = this.host;
    if (kind === "cue") return (projector) => runCue(projector, value, caller);
    if (kind === "get") return (projector) => runQuery(projector, command, caller);
    return changeWork({ command, value }, caller);
  }
}
