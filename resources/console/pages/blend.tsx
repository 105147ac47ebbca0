import { useState } from "preact/hooks";
import type { Control } from "../../contract-console";
import { Operable, Panel, Segments } from "../parts/basics";
import { Icon } from "../parts/icon";
import { Pad, type Direction } from "../parts/pad";
import { Row, Rows } from "../parts/rows";
import { Workbench, type InHand } from "../parts/workbench";
import { named } from "../state/catalog";
import { setValue } from "../state/changes";
import { Store } from "../state/store";
import { t } from "../state/text";
import { useValues, valueOf } from "../state/values";
import { CORNER_SETTINGS, EDGES, move, OUTLINE_SETTINGS, outlineOf, type Handle, type Point } from "./handles";
import { Picture } from "./picture";
import { openMenu } from "./settings";
import { Wall } from "./wall";

const view = new Store<"edges" | "geometry">("edges");
const stride = new Store(1);

const STEPS: Readonly<Record<Direction, Point>> = {
  up: { x: 0, y: -1 },
  down: { x: 0, y: 1 },
  left: { x: -1, y: 0 },
  right: { x: 1, y: 0 },
};

function Edges({ units, catalog }: InHand) {
  const [unit] = units;
  const mode = catalog.get("edgeBlending");
  const row = (control: Control | undefined, label: string) =>
    control && <Row units={units} control={control} label={label} />;
  if (!mode) return <p class="muted">{t("noBlend")}</p>;
  return (
    <div class="rows">
      {row(mode, t("edgeBlending"))}
      <Operable class="edges">
        {EDGES.map(({ edge, text }) => {
          const control = catalog.get(`edgeBlending${edge}`);
          const isOn = valueOf(unit, `edgeBlending${edge}`) === true;
          return (
            control && (
              <button aria-pressed={isOn} onClick={() => void setValue(units, control, !isOn)}>
                {t(text)}
              </button>
            )
          );
        })}
      </Operable>
      {row(catalog.get("edgeBlendingMarker"), t("markers"))}
      {row(catalog.get("testPattern"), t("testPattern"))}
      <a href="#settings" onClick={() => openMenu(mode.menu)}>
        {t("allBlendSettings")}
      </a>
    </div>
  );
}

/** A mode's settings begin with its name. A model without modes shows whatever it has for keystone. */
function Geometry({ units, catalog }: InHand) {
  const mode = catalog.get("geometry");
  const chosen = valueOf(units[0], "geometry");
  const word = typeof chosen === "string" ? /^[a-z]+/.exec(chosen)?.[0] : undefined;
  const controls = mode
    ? [...catalog.values()].filter(({ name, menu }) => menu === mode.menu && word && name.startsWith(word))
    : named(catalog, /keystone|^corner/i);
  if (!mode && controls.length === 0) return <p class="muted">{t("noGeometry")}</p>;
  return (
    <div class="rows">
      {mode && <Row units={units} control={mode} label={t("geometry")} />}
      <Rows units={units} controls={controls.filter(({ name }) => !CORNER_SETTINGS.includes(name))} />
    </div>
  );
}

function Stepper({
  units,
  handle,
  onArrow,
}: Pick<InHand, "units"> & { handle: Handle; onArrow: (direction: Direction) => void }) {
  const strides = [1, 10].map((pixels) => [pixels, `${pixels} px`] as const);
  return (
    <Panel
      title={handle.label}
      tools={
        <Segments label={t("step")} options={strides} value={stride.value} onChoose={(pixels) => stride.set(pixels)} />
      }
    >
      <Operable class="stepper">
        <Pad
          label={t("step")}
          onArrow={onArrow}
          button={(direction) => (
            <button
              class={direction}
              aria-label={`${t("step")}: ${t(direction)}`}
              disabled={!handle.axes.some(({ along }) => STEPS[direction][along] !== 0)}
              onClick={() => onArrow(direction)}
            >
              <Icon name={direction} />
            </button>
          )}
        />
        <div class="rows">
          {handle.axes.map(({ control, along }) => (
            <Row
              key={control.name}
              units={units}
              control={control}
              label={t(along === "x" ? "horizontal" : "vertical")}
            />
          ))}
        </div>
      </Operable>
    </Panel>
  );
}

function Blend(inHand: InHand) {
  const { units, catalog } = inHand;
  const [unit] = units;
  const [chosenId, setChosenId] = useState("");
  const isEdges = view.value === "edges";
  useValues(units, [...OUTLINE_SETTINGS, "edgeBlendingMarker", "testPattern"]);

  const outline = outlineOf(unit, catalog);
  const { zones, corners } = outline;
  const handles = isEdges ? zones.flatMap((zone) => zone.handles) : corners;
  const chosen = handles.find(({ id }) => id === chosenId) ?? handles[0];
  const step = (handle: Handle, direction: Direction): void => {
    const { x, y } = STEPS[direction];
    move(unit, handle, { x: x * stride.value, y: y * stride.value }, true);
  };
  const views = (["edges", "geometry"] as const).map((name) => [name, t(name)] as const);
  const canDrag = catalog.has(isEdges ? "edgeBlendingWidthLeft" : "cornerUpperLeftVertical");
  return (
    <div class="blend">
      <Panel
        title={unit.name}
        tools={<Segments label={t("blend")} options={views} value={view.value} onChoose={(name) => view.set(name)} />}
      >
        <Picture {...{ unit, handles, chosen, ...outline }} onChoose={({ id }) => setChosenId(id)} onArrow={step} />
        {canDrag && <p class="muted">{t(chosen ? "dragHint" : isEdges ? "edgesHint" : "cornersHint")}</p>}
        <Wall current={unit} />
      </Panel>
      <div>
        {chosen && <Stepper units={units} handle={chosen} onArrow={(direction) => step(chosen, direction)} />}
        <div class="panel">{isEdges ? <Edges {...inHand} /> : <Geometry {...inHand} />}</div>
      </div>
    </div>
  );
}

export const BlendPage = () => <Workbench page={Blend} oneAtATime />;
