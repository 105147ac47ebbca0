import type { Json, Unit } from "../../contract-console";
import { catalogOf } from "../state/catalog";
import { setValue } from "../state/changes";
import { switchShow } from "../state/show";
import { t } from "../state/text";
import { commonValue, INPUT_CHOICES, useValues, valueOf } from "../state/values";
import { Operable, Segments } from "./basics";
import { Choice } from "./fields";

/** Beyond this many, the inputs offered are the catalogs', and no projector is asked for its own. */
const MOST_ASKED = 16;

function Input({ units }: { units: readonly Unit[] }) {
  const control = catalogOf(units)?.get("input");
  const asked = units.length > MOST_ASKED ? [] : units;
  useValues(asked, [INPUT_CHOICES]);
  const own = asked.flatMap((unit) => (valueOf(unit, INPUT_CHOICES) as Json[] | undefined) ?? []);
  const values = own.length > 0 ? [...new Set(own)] : control?.values;
  return (
    <Choice
      label={t("input")}
      shape={{ values }}
      {...commonValue(units, "input")}
      onSet={(value) => control && void setValue(units, control, value)}
    />
  );
}

/** Power, shutter and input. */
export function ShowControls({ units }: { units: readonly Unit[] }) {
  const pair = (command: "power" | "shutter", options: [string, string][]) => (
    <div class="labelled">
      <span>{t(command)}</span>
      <Segments
        label={t(command)}
        options={options}
        value={commonValue(units, command).value}
        onChoose={(value) => void switchShow(units, command, value)}
      />
    </div>
  );
  return (
    <Operable class="show-controls">
      {pair("power", [
        ["on", t("on")],
        ["off", t("off")],
      ])}
      {pair("shutter", [
        ["open", t("open")],
        ["closed", t("close")],
      ])}
      <div class="labelled">
        <span>{t("input")}</span>
        <Input units={units} />
      </div>
    </Operable>
  );
}
