import { now } from "../../clock";
import { messageOf, ProjectorError } from "../../errors";
import { dispatch, type Ending } from "../../fleet/dispatch";
import type { Member, Targets } from "../../fleet/fleet";
import type { Projector } from "../../projector/projector";
import type { Caller } from "../../line/caller";
import type { Status } from "../../projector/state";
import { Fixture } from "./fixture";
import type { Frame } from "./frame";
import { DmxReceiver } from "./receiver";
import type { DmxSettings } from "./settings";

/** A complaint is made again only after it has had no cause for this long. */
const QUIET_MS = 5000;

/** Frames in, changes out, for any number of projectors. What is wrong with every frame is reported once. */
export class DmxBridge {
  private readonly receiver: DmxReceiver;
  private readonly fixtures = new Map<Member, { fixture: Fixture; stop(): void }>();
  private readonly complaints = new Map<string, number>();
  /** Whom the last frame was for. */
  targets: Targets = { members: [], several: false, unknown: [] };

  /** `onLate` gets the work that no frame sets off: the end of the power hold, or a retry. */
  constructor(
    private readonly settings: DmxSettings,
    private readonly caller: Caller,
    private readonly onLate: (ending: Promise<Ending>) => void,
  ) {
    this.receiver = new DmxReceiver(settings.universe);
  }

  /** Ends once the changes that this payload brings have been made or superseded. */
  async receive(payload: unknown, sender: string | undefined, aim: () => Targets): Promise<Ending> {
    try {
      const frame = this.receiver.frameOf(payload, sender);
      return frame ? await this.play(frame, aim()) : {};
    } catch (error) {
      if (this.isNews(messageOf(error))) throw error;
      return {};
    }
  }

  forget(member: Member): void {
    this.fixtures.get(member)?.stop();
    this.fixtures.delete(member);
  }

  close(): void {
    for (const member of this.fixtures.keys()) this.forget(member);
  }

  private play(frame: Frame, targets: Targets): Promise<Ending> {
    const { members, several, unknown } = (this.targets = targets);
    const busy = members.filter((member) => {
      const { condition } = member;
      if (condition instanceof ProjectorError) return this.isNews(member.id);
      return this.fixtureOf(member, condition).hear(frame);
    });
    return this.send({ members: busy, several, unknown: unknown.filter((name) => this.isNews(name)) });
  }

  private send(targets: Targets): Promise<Ending> {
    return dispatch(targets, (projector, _several, member) => this.fixtureOf(member, projector).send(this.caller));
  }

  private fixtureOf(member: Member, projector: Projector): Fixture {
    const known = this.fixtures.get(member);
    if (known) return known.fixture;
    const onDue = (): void => this.onLate(this.send({ ...this.targets, members: [member], unknown: [] }));
    const fixture = new Fixture(projector, this.settings.channels, onDue);
    const onChange = (status: Status, changed: string[]): void => fixture.statusChanged(status, changed);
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

  private isNews(complaint: string): boolean {
    const time = now();
    for (const [other, lastAt] of this.complaints) if (time - lastAt > QUIET_MS) this.complaints.delete(other);
    const news = !this.complaints.has(complaint);
    this.complaints.set(complaint, time);
    return news;
  }
}
