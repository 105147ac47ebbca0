import type { Unit } from "../../contract-console";
import { STATES } from "../state/condition";

const SHOWN = ["offline", "warming", "cooling", "shuttered", "on"] as const;

export const Lamp = ({ unit }: { unit: Unit }) => (
  <span class={`lamp ${SHOWN.find((state) => STATES[state](unit)) ?? "standby"}`} aria-hidden="true" />
);
