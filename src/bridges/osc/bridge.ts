import { settingType } from "../../catalog/command";
import { isAction } from "../../catalog/spelling";
import { fold } from "../../catalog/value";
import { Timer } from "../../clock";
import { codeOf, messageOf, ProjectorError } from "../../errors";
import { changeWork, type Work } from "../../fleet/dispatch";
import { SUPERSEDED } from "../../line/queue";
import { runQuery } from "../../show/query";
import { runCueOrRestore } from "../../show/restore";
import { Complaints } from "../complaints";
import { Remote, type Answer, type RemoteHost } from "../remote";
import { addressName, isRelease, type Addresses, type OscRequest } from "./addresses";
import { Feedback } from "./feedback";
import { loadCodec, messagesIn, packetOf, type Codec, type OscMessage } from "./packets";

const MAX_DATAGRAM_BYTES = 65_507;

/** A message for `udp out`. */
export type Datagram = { readonly topic: string; readonly payload: Buffer };
type Send = (datagram: Datagram) => void;

const datagramOf = (codec: Codec, message: OscMessage): Datagram => ({
  topic: message.address,
  payload: packetOf(codec, message),
});

/** Serves projectors under one prefix: requests in; replies and state out. */
export class OscBridge {
  private readonly codec = loadCodec();
  private readonly remote: Remote;
  private readonly complaints = new Complaints();
  private readonly start = new Timer();

  constructor(
    private readonly addresses: Addresses,
    private readonly host: RemoteHost,
    send: Send,
  ) {
    const tell = (message: OscMessage): void => void this.codec.then((codec) => send(datagramOf(codec, message)));
    this.remote = new Remote(host, addressName, (member) => new Feedback(member, addresses, tell));
    // The nodes that it is wired to may not exist yet.
    this.start.start(0, () => this.remote.reportAll());
  }

  /** A bundle's messages all start at once, in their order. Every failure is sent to `reply`, and the first is thrown. */
  async receive(topic: unknown, payload: unknown, reply: Send): Promise<void> {
    const codec = await this.codec;
    const messages = this.onceWrong(() => messagesIn(codec, topic, payload)) ?? [];
    const endings = await Promise.allSettled(
      messages.map(async (message) => this.answer(codec, await this.serve(message, messages.length === 1), reply)),
    );
    for (const ending of endings) if (ending.status === "rejected") throw ending.reason;
  }

  close(): void {
    this.start.stop();
    this.remote.close();
  }

  /** What cannot be read fails its first message, and no other while the same keeps coming. */
  private onceWrong<T>(read: () => T): T | undefined {
    try {
      return read();
    } catch (error) {
      if (this.complaints.isNews(messageOf(error))) throw error;
      return undefined;
    }
  }

  private serve(message: OscMessage, alone: boolean): Promise<Answer | undefined> | undefined {
    const { remote } = this;
    const incoming = this.onceWrong(() => this.addresses.read(message, (name) => remote.knows(name)));
    if (incoming?.kind === "call") return remote.call(this.addresses.prefix, incoming.call, incoming.id);
    if (incoming?.kind === "request") return remote.serve(incoming.name, undefined, this.workOf(incoming, alone));
    if (incoming) remote.reportAll();
    return undefined;
  }

  private answer(codec: Codec, answer: Answer | undefined, reply: Send): void {
    if (!answer) return;
    const { addresses } = this;
    const { name, result } = answer;
    let { error } = answer;
    if (result) {
      const value = datagramOf(codec, { address: addresses.of(name, "value", result.command), args: [result.value] });
      if (value.payload.length <= MAX_DATAGRAM_BYTES) reply(value);
      else error ??= new ProjectorError("UNSUPPORTED", `The value of ${result.command} is too long for a UDP packet.`);
    }
    if (!error) return;
    reply(datagramOf(codec, { address: addresses.of(name, "error"), args: [codeOf(error), messageOf(error)] }));
    throw error;
  }

  /** What a message means depends on the command, and so on each projector's model. */
  private workOf({ command, value, fade, button }: OscRequest, alone: boolean): Work {
    const { caller } = this.host;
    if (fold(command) === "cue") return (projector) => runCueOrRestore(projector, value, caller);
    return async (projector, several, member) => {
      const spelling = projector.settings.model.catalog.lookUp(command);
      const acts = spelling !== undefined && isAction(spelling);
      const reads = spelling ? spelling.actions.every((action) => action === "get") : true;
      // A button sends a number when it is pressed, and 0 when it is released.
      if (acts && !button && isRelease(value)) throw SUPERSEDED;
      if (!acts && (value === undefined || (reads && !button))) return runQuery(projector, command, caller);
      const type = spelling && !acts && !spelling.command.momentary ? settingType(spelling.command) : undefined;
      // A fader sends fractions, and more of them than a projector can take. A bundle is no fader.
      const { step, min = 0 } = type ?? {};
      const level = step && typeof value === "number" ? min + Math.round((value - min) / step) * step : undefined;
      const given = acts && typeof value === "number" ? true : (level ?? value);
      const change = { command, value: given, fade, latestOnly: alone && level !== undefined };
      return changeWork(change, caller)(projector, several, member);
    };
  }
}
