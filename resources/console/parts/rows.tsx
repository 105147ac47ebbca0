import type { Control, Unit } from "../../contract-console";
import { kindOf, nearest } from "../../shared/controls";
import { controlOf, having } from "../state/catalog";
import { act, isUnanswered, setValue } from "../state/changes";
import { choiceText, listOf, statusText, t, valueText } from "../state/text";
import { commonValue, readingOf, useValues, valueOf } from "../state/values";
import { IconButton, Operable } from "./basics";
import { Field } from "./fields";

interface RowProps {
  readonly units: readonly Unit[];
  readonly control: Control;
  /** In place of the catalog's. */
  readonly label?: string;
}

function Fitting({ units, control, label = control.label }: RowProps) {
  const { name } = control;
  const { value, mixed } = commonValue(units, name);
  const shown = <output>{mixed ? t("mixed") : valueText(value)}</output>;
  const stepFromOwn = (by: number) => (unit: Unit) => {
    const own = valueOf(unit, name);
    return typeof own === "number" ? nearest(controlOf(unit, name) ?? control, own + by) : undefined;
  };
  switch (kindOf(control)) {
    case "reading":
      return shown;
    case "action":
      return (
        <button aria-label={`${t("run")}: ${label}`} onClick={() => void act(units, control, "execute")}>
          {t("run")}
        </button>
      );
    case "steps":
      return (
        <div class="number">
          <IconButton icon="minus" label={t("less", { label })} onClick={() => void act(units, control, "decrement")} />
          {shown}
          <IconButton icon="plus" label={t("more", { label })} onClick={() => void act(units, control, "increment")} />
        </div>
      );
    default:
      return (
        <Field
          label={label}
          shape={control}
          value={value}
          mixed={mixed}
          onSet={(next) => void setValue(units, control, next)}
          onStep={(by) => void setValue(units, control, stepFromOwn(by))}
        />
      );
  }
}

/** What the control alone does not say: each projector's value where they differ, or why there is none. */
function remarkOn(units: readonly Unit[], able: readonly Unit[], name: string): string | undefined {
  const { value, mixed } = commonValue(able, name);
  if (mixed) return listOf(able.map((unit) => `${unit.name}: ${choiceText(valueOf(unit, name) ?? "–")}`));
  const reading = able[0] && readingOf(able[0], name);
  if (value === undefined && reading && "refusal" in reading) return statusText(reading.refusal.text);
  return able.length < units.length ? t("onlyOn", { names: listOf(able.map((unit) => unit.name)) }) : undefined;
}

/** One setting. Whoever draws it reads its value. */
export function Row({ units, control, label = control.label }: RowProps) {
  const able = having(units, control.name);
  const remark = remarkOn(units, able, control.name);
  return (
    <Operable class={`row is-${kindOf(control)} ${isUnanswered(able, control.name) ? "unanswered" : ""}`}>
      <div class="row-label">
        {label} {control.unit && <span class="muted">({control.unit})</span>}
        {remark && <small>{remark}</small>}
      </div>
      <Fitting units={able} control={control} label={label} />
    </Operable>
  );
}

export function Rows({ units, controls }: { units: readonly Unit[]; controls: readonly Control[] }) {
  useValues(
    units,
    controls.map(({ name }) => name),
  );
  return (
    <div class="rows">
      {controls.map((control) => (
        <Row key={control.name} units={units} control={control} />
      ))}
    </div>
  );
}
