import type { Meaning } from "../catalog/catalog";
import { settingType, type Command, type Query } from "../catalog/command";
import type { Value } from "../catalog/value";
import { now } from "../clock";
import type { Model } from "../protocols/models";
import type { Outcome } from "../protocols/responder";

export interface DeviceOptions {
  readonly warmupMs?: number | undefined;
  readonly coolingMs?: number | undefined;
  readonly power?: "on" | "off" | undefined;
  /** Its projector ID and group on a daisy chain. */
  readonly id?: string | undefined;
  readonly group?: string | undefined;
  /** In place of the catalog's, so that a restore can tell two simulated units apart. */
  readonly serialNumber?: string | undefined;
}

const DEFAULT_TRANSITION_MS = 2000;
/** Where a manual gives an item no limits, it stops moving here. */
const STEP_LIMIT = 32;

const STEADY = { warming: "on", cooling: "off" } as const;

/** A projector in software. It knows nothing but its model's catalog. */
export class Device {
  readonly id: string;
  readonly group: string;
  readonly logins = { refused: 0, inARow: 0, lockedUntil: 0 };
  /** Called for every change that it carries out. */
  onChange: ((body: string) => void) | undefined;
  private readonly values = new Map<string, Value>();
  private target: "on" | "off";
  private steadyAt = 0;

  constructor(
    readonly model: Model,
    private readonly options: DeviceOptions = {},
  ) {
    this.id = options.id ?? "1";
    this.group = options.group ?? "A";
    this.target = options.power ?? "off";
    if (options.serialNumber) this.values.set("serialNumber", options.serialNumber);
  }

  get power(): "on" | "off" | "warming" | "cooling" {
    if (now() >= this.steadyAt) return this.target;
    return this.target === "on" ? "warming" : "cooling";
  }

  get transitionMs(): number {
    return Math.max(0, this.steadyAt - now());
  }

  valueOf(name: string): Value {
    if (name === "power") return this.power;
    const command = this.model.catalog.find(name);
    return this.values.get(name) ?? command?.get?.type.initial ?? (command && settingType(command)?.initial) ?? 0;
  }

  /** Sets a value as the remote control or a fault would, without a command. */
  setValue(name: string, value: Value): void {
    if (name === "power") this.switchTo(value === "on" ? "on" : "off");
    else this.values.set(name, value);
  }

  /** A key of the remote control, which does nothing while it warms or cools, and only switches on in standby. */
  press(name: string, value: Value): void {
    if (this.power === "on" || (this.power === "off" && name === "power")) this.setValue(name, value);
  }

  /** It is in standby at once, without cooling. */
  loseMains(): void {
    this.target = "off";
    this.steadyAt = 0;
  }

  handle(body: string): Outcome {
    const meaning = this.model.catalog.identify(body);
    if (!meaning) return { refused: "unknown" };
    if (!this.accepts(meaning)) return { refused: "state" };
    if (meaning.action === "get") return { reply: this.answer(meaning.command, meaning.query) };
    if (!meaning.valid || !this.change(meaning)) return { refused: "parameter" };
    this.onChange?.(body);
    return {};
  }

  private accepts(meaning: Meaning): boolean {
    const { power } = this;
    if (power === "on") return true;
    if (meaning.action === "get")
      return meaning.query.standby && (power !== "warming" || meaning.command.name === "power");
    if (power === "off") return meaning.change.standby;
    return meaning.command.name === "power" && meaning.value === this.target;
  }

  private answer({ name }: Command, { type, compose, replyPrefix = "" }: Query): string {
    if (compose) return compose((other) => this.valueOf(other));
    const value = this.valueOf(name);
    const unsayable = (value === "warming" || value === "cooling") && type.decode(type.encode(value)) !== value;
    return replyPrefix + type.encode(unsayable ? STEADY[value] : value);
  }

  private change({ command, action, value }: Exclude<Meaning, { action: "get" }>): boolean {
    const { name } = command;
    const type = settingType(command);
    const current = this.valueOf(name);
    if (action === "set" && value !== undefined) {
      for (const [other, implied] of Object.entries({ [name]: value, ...command.implies?.(value) }))
        this.setValue(other, implied);
    } else if (action === "execute") {
      const other = command.reach?.by === "toggling" ? type?.values?.find((choice) => choice !== current) : undefined;
      if (other !== undefined) this.setValue(name, other);
    } else if (action === "add") {
      const sum = type?.parse(Number(current) + Number(value));
      if (sum === undefined) return false;
      this.setValue(name, sum);
    } else if (typeof current === "number") {
      const moved = current + (action === "increment" ? 1 : -1) * (type?.step ?? 1);
      this.setValue(name, Math.max(type?.min ?? -STEP_LIMIT, Math.min(type?.max ?? STEP_LIMIT, moved)));
    }
    return true;
  }

  private switchTo(target: "on" | "off"): void {
    if (target === this.target) return;
    this.target = target;
    this.steadyAt =
      now() + ((target === "on" ? this.options.warmupMs : this.options.coolingMs) ?? DEFAULT_TRANSITION_MS);
  }
}
