import { isDeepStrictEqual } from "node:util";
import type { Value } from "../../catalog/value";
import { ProjectorError } from "../../errors";
import type { Member } from "../../fleet/fleet";
import type { Caller } from "../../line/caller";
import { inputsOf } from "../../projector/capabilities";
import type { Projector } from "../../projector/projector";
import { availabilityOf, unheeded, type Reporter } from "../remote";
import { discoveryOf } from "./home-assistant";
import type { MqttSettings, Publication } from "./topics";

/** Keeps one projector's retained topics up to date: its state, its availability and its discovery. */
export class Publisher implements Reporter {
  /** The inputs that the projector itself has listed. */
  private listed: readonly Value[] | undefined;
  private stopped = false;

  constructor(
    private readonly member: Member,
    private readonly settings: MqttSettings,
    private readonly caller: Caller,
    private readonly publish: (publication: Publication) => void,
  ) {
    this.learnInputs().catch(unheeded);
  }

  reportAll(): void {
    this.publishDiscovery();
    this.publishState(true);
  }

  reportChange(changed: readonly string[]): void {
    this.publishState(changed.includes("online"));
    if (changed.includes("online") || changed.includes("power")) this.learnInputs().catch(unheeded);
  }

  stop(gone: boolean): void {
    this.stopped = true;
    if (gone) this.retain("availability", "offline");
  }

  /** Undefined where there is nothing to announce to Home Assistant. */
  private get announced(): Projector | undefined {
    const { condition } = this.member;
    return this.settings.homeAssistant && !(condition instanceof ProjectorError) ? condition : undefined;
  }

  private retain(level: string, payload: unknown): void {
    this.publish({ topic: this.settings.topics.of(this.member.name, level), payload, retain: true });
  }

  private publishState(withAvailability: boolean): void {
    const availability = availabilityOf(this.member);
    if (!availability) return;
    this.retain("state", structuredClone(this.member.status));
    if (withAvailability) this.retain("availability", availability);
  }

  private publishDiscovery(): void {
    const settings = this.announced?.settings;
    if (!settings) return;
    const inputs = this.listed ?? (settings.model.catalog.inputNames ? [] : inputsOf(settings.model));
    for (const publication of discoveryOf(this.settings.topics, this.member.name, settings, inputs))
      this.publish(publication);
  }

  private async learnInputs(): Promise<void> {
    const projector = this.announced;
    if (!projector?.settings.model.catalog.inputNames || this.listed || !this.member.status.online) return;
    const { inputs } = await projector.capabilities(this.caller);
    // A projector that cannot list its inputs at present is credited with every one that its protocol has.
    if (this.stopped || isDeepStrictEqual(inputs, inputsOf(projector.settings.model))) return;
    this.listed = inputs;
    this.publishDiscovery();
  }
}
