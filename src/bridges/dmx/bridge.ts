import { messageOf, ProjectorError } from "../../errors";
import { dispatch, type Ending } from "../../fleet/dispatch";
import type { Member, Targets } from "../../fleet/fleet";
import type { Caller } from "../../line/caller";
import type { Projector } from "../../projector/projector";
import type { Status } from "../../projector/state";
import { Complaints } from "../complaints";
import { Fixture } from "./fixture";
import type { Frame } from "./frame";
import type { Ignoring, Packet } from "./packets";
import { DmxReceiver, type Reception } from "./receiver";
import type { DmxSettings } from "./settings";

export interface DmxHost {
  readonly caller: Caller;
  /** The projectors that are set on the node, or else those that a message names. */
  targets(named: unknown): Targets;
  /** Gets the work that no message sets off: a packet on the node's own socket, the end of a wait, or a retry. */
  alone(ending: Promise<Ending>): void;
  /** What it hears has changed, or a projector has come or gone. */
  changed(): void;
}

/** Frames in, changes out, for any number of projectors. What is wrong with every frame is reported once. */
export class DmxBridge {
  private readonly receiver: DmxReceiver;
  private readonly fixtures = new Map<Member, { fixture: Fixture; stop(): void }>();
  private readonly complaints = new Complaints();
  /** Whom the last message named. */
  private named: unknown;
  /** Whom the last frame was for. */
  targets: Targets = { members: [], several: false, unknown: [] };
  /** Why the last frame was for nobody. */
  astray: Error | undefined;

  constructor(
    private readonly settings: DmxSettings,
    private readonly host: DmxHost,
  ) {
    this.receiver = new DmxReceiver(settings, {
      frame: (frame) => this.playAlone(frame),
      reception: () => host.changed(),
    });
  }

  get reception(): Reception | undefined {
    return this.receiver.reception;
  }

  /** Ends once the changes that this payload brings have been made or superseded. */
  receive(payload: unknown, sender?: string, named?: unknown): Promise<Ending> {
    this.named = named;
    return this.play(() => this.receiver.frameOf(payload, sender)) ?? Promise.resolve({});
  }

  /** A packet from the node's own socket. */
  hear(packet: Packet | Ignoring): void {
    const frame = this.receiver.hear(packet);
    if (frame) this.playAlone(frame);
  }

  forget(member: Member): void {
    this.fixtures.get(member)?.stop();
    this.fixtures.delete(member);
  }

  close(): void {
    this.receiver.close();
    for (const member of this.fixtures.keys()) this.forget(member);
  }

  private playAlone(frame: Frame): void {
    const ending = this.play(() => frame);
    if (ending) this.host.alone(ending);
  }

  /** Undefined where there is nothing to do or to tell, as for most frames of a stream. */
  private play(read: () => Frame | undefined): Promise<Ending> | undefined {
    const { complaints } = this;
    try {
      const frame = read();
      if (!frame) return undefined;
      const { members, several, unknown } = this.aim();
      const busy = members.filter((member) => {
        const { condition } = member;
        if (condition instanceof ProjectorError) return complaints.isNews(member.id);
        return this.fixtureOf(member, condition).hear(frame);
      });
      const strangers = unknown.filter((name) => complaints.isNews(name));
      return busy.length + strangers.length > 0 ? this.send({ members: busy, several, unknown: strangers }) : undefined;
    } catch (error) {
      return complaints.isNews(messageOf(error)) ? Promise.resolve({ error: error as Error }) : undefined;
    }
  }

  private aim(): Targets {
    try {
      this.targets = this.host.targets(this.named);
    } catch (error) {
      this.astray = error as Error;
      throw error;
    }
    if (this.astray) {
      this.astray = undefined;
      this.host.changed();
    }
    return this.targets;
  }

  private send(targets: Targets): Promise<Ending> {
    const { caller } = this.host;
    return dispatch(targets, (projector, _several, member) => this.fixtureOf(member, projector).send(caller));
  }

  private fixtureOf(member: Member, projector: Projector): Fixture {
    const known = this.fixtures.get(member);
    if (known) return known.fixture;
    const onDue = (): void => this.host.alone(this.send({ ...this.targets, members: [member], unknown: [] }));
    const fixture = new Fixture(projector, this.settings, onDue);
    const onChange = (status: Status, changed: string[]): void => {
      fixture.statusChanged(status, changed);
      if (changed.includes("online")) this.host.changed();
    };
    member.on("change", onChange);
    this.fixtures.set(member, {
      fixture,
      stop() {
        member.off("change", onChange);
        fixture.close();
      },
    });
    return fixture;
  }
}
