import { isDeepStrictEqual } from "node:util";
import type { Value } from "../../catalog/value";
import { ProjectorError } from "../../errors";
import { inputsOf } from "../../projector/capabilities";
import type { Member } from "../../fleet/fleet";
import type { Projector } from "../../projector/projector";
import type { Caller } from "../../line/caller";
import { discoveryOf } from "./home-assistant";
import type { MqttSettings, Publication } from "./topics";

/** What fails in the background shows in the projector's state, and is nobody's message to end. */
const unheeded = (): void => undefined;

/** Keeps one projector's retained topics up to date: its state, its availability and its discovery. */
export class Publisher {
  /** Undefined where the settings are wrong. */
  private readonly projector: Projector | undefined;
  /** Undefined until a projector that lists its own inputs has done so. */
  private inputs: readonly Value[] | undefined;
  private stopped = false;

  constructor(
    private readonly member: Member,
    private readonly settings: MqttSettings,
    private readonly caller: Caller,
    private readonly publish: (publication: Publication) => void,
  ) {
    const { condition } = member;
    member.on("change", this.onChange);
    if (condition instanceof ProjectorError) return;
    this.projector = condition;
    const { model, pollMs } = condition.settings;
    if (!model.catalog.find("inputNames")) this.inputs = inputsOf(model);
    if (pollMs === 0 && this.availability === undefined) condition.status(caller).catch(unheeded);
    this.learnInputs().catch(unheeded);
  }

  /** Undefined until the projector has been asked: "offline" would be a false alarm on every deploy. */
  get availability(): "online" | "offline" | undefined {
    const { status, problem } = this.member;
    if (status.online || this.projector?.settings.answers === false) return "online";
    return problem && "offline";
  }

  publishAll(): void {
    this.publishDiscovery();
    this.publishState(true);
  }

  stop(): void {
    this.stopped = true;
    this.member.off("change", this.onChange);
  }

  private readonly onChange = (_status: unknown, changed: string[]): void => {
    this.publishState(changed.includes("online"));
    if (changed.includes("online") || changed.includes("power")) this.learnInputs().catch(unheeded);
  };

  private publishState(withAvailability: boolean): void {
    const { availability, member } = this;
    const { topics } = this.settings;
    if (!availability) return;
    this.publish({ topic: topics.of(member.name, "state"), payload: structuredClone(member.status), retain: true });
    if (withAvailability)
      this.publish({ topic: topics.of(member.name, "availability"), payload: availability, retain: true });
  }

  private publishDiscovery(): void {
    const { topics, homeAssistant } = this.settings;
    if (!homeAssistant || !this.projector) return;
    for (const publication of discoveryOf(topics, this.member.name, this.projector.settings, this.inputs ?? []))
      this.publish(publication);
  }

  private async learnInputs(): Promise<void> {
    const { projector } = this;
    if (!projector || this.inputs || !this.settings.homeAssistant || !this.member.status.online) return;
    const { inputs } = await projector.capabilities(this.caller);
    // A projector that cannot list its inputs at present is credited with every one that its protocol has.
    if (this.stopped || isDeepStrictEqual(inputs, inputsOf(projector.settings.model))) return;
    this.inputs = inputs;
    this.publishDiscovery();
  }
}
