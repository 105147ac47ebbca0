import { textOf } from "../../catalog/value";
import type { Member } from "../../fleet/fleet";
import { STATUS_KEYS, type Status } from "../../projector/state";
import { availabilityOf, type Reporter } from "../remote";
import type { Addresses } from "./addresses";
import type { OscMessage } from "./packets";

/** The values that have a button each, whose lamp is 1 or 0. An input gets one once it has been seen. */
const LAMPS = { power: ["on", "off", "warming", "cooling"], shutter: ["open", "closed"], input: [] };

/** Sends one projector's state, a key at a time. */
export class Feedback implements Reporter {
  private readonly lamps = new Map(Object.entries(LAMPS).map(([key, values]) => [key, new Set<string>(values)]));

  constructor(
    private readonly member: Member,
    private readonly addresses: Addresses,
    private readonly send: (message: OscMessage) => void,
  ) {}

  reportAll(): void {
    const { member } = this;
    if (availabilityOf(member)) this.report(member.status, ["online", ...STATUS_KEYS]);
  }

  reportChange(changed: readonly string[]): void {
    this.report(this.member.status, changed);
  }

  stop(gone: boolean): void {
    if (gone) this.report({ online: false }, ["online", ...this.lamps.keys()]);
  }

  private report(status: Status, keys: readonly string[]): void {
    const values: Readonly<Record<string, unknown>> = status;
    const tell = (value: unknown, ...parts: string[]): void =>
      this.send({ address: this.addresses.of(this.member.name, "state", ...parts), args: [value] });
    for (const key of keys) {
      const lit = textOf(values[key]);
      const lamps = this.lamps.get(key);
      if (lit) lamps?.add(lit);
      for (const lamp of lamps ?? []) tell(lamp === lit, key, lamp);
      tell(values[key], key);
    }
  }
}
