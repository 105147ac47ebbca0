import { useState } from "preact/hooks";
import type { Control, Json } from "../../contract-console";
import { Operable, Panel, Segments } from "../parts/basics";
import { Icon } from "../parts/icon";
import { Pad, type Direction } from "../parts/pad";
import { PressButton } from "../parts/press-button";
import type { InHand } from "../parts/workbench";
import { setValue } from "../state/changes";
import { hold, type Press } from "../state/hold";
import { KeptStore } from "../state/store";
import { choiceText, t } from "../state/text";
import { commonValue, readValues, useValues } from "../state/values";

/** The time between the steps of a held button. It gives three speeds also to a lens with one size of step. */
const REPEAT_MS = { slow: 250, normal: 150, fast: 80 };
const SPEEDS = ["slow", "normal", "fast"] as const;
const speed = new KeptStore<(typeof SPEEDS)[number]>("sessionStorage", "projector-lens-speed", "normal");

const ROCKERS = [
  { title: "focus", command: "lensFocus", position: "lensPositionFocus", minus: "backward", plus: "forward" },
  { title: "zoom", command: "lensZoom", position: "lensPositionZoom", minus: "out", plus: "in" },
] as const;
const SHIFTS = ["lensPositionHorizontal", "lensPositionVertical"];
const POSITIONS = [...SHIFTS, ...ROCKERS.map(({ position }) => position)];

const shiftOf = (way: Direction): string =>
  way === "up" || way === "down" ? "lensShiftVertical" : "lensShiftHorizontal";

export function Lens({ units, catalog }: InHand) {
  const placed = units.length === 1 ? units : [];
  useValues(placed, POSITIONS);
  if (!["lensShiftVertical", "lensShiftHorizontal", "lensFocus", "lensZoom"].some((name) => catalog.has(name)))
    return (
      <Panel title={t("lens")}>
        <p class="muted">{t("noLens")}</p>
      </Panel>
    );
  const pressOf = (command: string, way: string): Press => ({
    units,
    command,
    title: t("lens"),
    value: `${way}-${speed.value}`,
    repeatMs: REPEAT_MS[speed.value],
    onEnd: () =>
      void readValues(
        placed,
        POSITIONS.filter((name) => name.endsWith(command.replace(/^lens(Shift)?/, ""))),
      ),
  });
  const position = (name: string) => {
    const { value } = commonValue(placed, name);
    return typeof value === "number" ? value : undefined;
  };
  const speeds = SPEEDS.map((name) => [name, t(name)] as const);
  const shifted = SHIFTS.map(position).filter((value) => value !== undefined);
  return (
    <Panel
      title={t("lens")}
      tools={<Segments label={t("speed")} options={speeds} value={speed.value} onChoose={(name) => speed.set(name)} />}
    >
      <Operable class="lens">
        <Pad
          label={t("shift")}
          onArrow={(way, isRepeat) => isRepeat || !catalog.has(shiftOf(way)) || void hold(pressOf(shiftOf(way), way))}
          button={(way) => (
            <PressButton
              class={way}
              label={`${t("shift")}: ${t(way)}`}
              press={pressOf(shiftOf(way), way)}
              disabled={!catalog.has(shiftOf(way))}
            >
              <Icon name={way} />
            </PressButton>
          )}
        >
          {t("shift")}
          <small>{shifted.join(" / ")}</small>
        </Pad>
        {ROCKERS.map(({ title, command, position: place, ...ways }) => {
          const button = (sign: "plus" | "minus") => (
            <PressButton
              label={t(sign === "plus" ? "more" : "less", { label: t(title) })}
              press={pressOf(command, ways[sign])}
              disabled={!catalog.has(command)}
            >
              <Icon name={sign} />
            </PressButton>
          );
          return (
            <div class="rocker">
              {button("plus")}
              <div class="middle">
                {t(title)}
                <small>{position(place)}</small>
              </div>
              {button("minus")}
            </div>
          );
        })}
      </Operable>
    </Panel>
  );
}

const slotsOf = ({ values, min = 1, max = 0 }: Control): readonly Json[] =>
  values ?? Array.from({ length: max - min + 1 }, (_, index) => min + index);

const nameOf = (slot: Json): string => `lensMemory${choiceText(slot)}Name`;

export function LensMemories({ units, catalog }: InHand) {
  const [isSaving, setSaving] = useState(false);
  const load = catalog.get("lensMemoryLoad");
  const save = catalog.get("lensMemorySave");
  const slots = load ? slotsOf(load) : [];
  useValues(units, slots.map(nameOf));
  if (!load) return null;
  const use = (slot: Json): void => {
    setSaving(false);
    void setValue(units, isSaving && save ? save : load, slot);
  };
  const modes = [false, true].map((saving) => [saving, t(saving ? "save" : "recall")] as const);
  return (
    <Panel
      title={t("lensMemories")}
      tools={save && <Segments label={t("lensMemories")} options={modes} value={isSaving} onChoose={setSaving} />}
    >
      <Operable class={`memories ${isSaving ? "is-saving" : ""}`}>
        {slots.map((slot) => {
          const { value: name } = commonValue(units, nameOf(slot));
          return (
            <button aria-label={`${t(isSaving ? "save" : "recall")} ${choiceText(slot)}`} onClick={() => use(slot)}>
              <b>{choiceText(slot)}</b>
              {typeof name === "string" && !/^lens ?memory ?\d*$/i.test(name) && <small>{name}</small>}
            </button>
          );
        })}
      </Operable>
    </Panel>
  );
}
