import type { ComponentType } from "preact";
import { useLayoutEffect } from "preact/hooks";
import type { Unit } from "../../contract-console";
import { catalogOf, type Catalog } from "../state/catalog";
import { undo, undoStep } from "../state/changes";
import { canShow, powerText } from "../state/condition";
import { units } from "../state/live";
import { groupNames, inGroup, inHand, namesOf, select, selected, singledOut } from "../state/selection";
import { endSolo, solo, startSolo } from "../state/show";
import { listOf, t } from "../state/text";
import { reread } from "../state/values";
import { IconButton, Operable } from "./basics";
import { Icon } from "./icon";
import { Lamp } from "./lamp";

const MOST_OFFERED = 24;
const MOST_CHIPS = 6;

export interface InHand {
  readonly units: readonly [Unit, ...Unit[]];
  readonly catalog: Catalog;
}

const NothingSelected = () => (
  <div class="empty">
    <p>{t(units.value.length > 0 ? "selectFirst" : "noProjectors")}</p>
    <div class="chips">
      {groupNames()
        .slice(0, MOST_OFFERED)
        .map((name) => (
          <button onClick={() => select(inGroup(name))}>
            {name} <span class="badge">{inGroup(name).length}</span>
          </button>
        ))}
    </div>
    <div class="chips">
      {units.value.slice(0, MOST_OFFERED).map((unit) => (
        <button onClick={() => select([unit])}>
          <Lamp unit={unit} /> {unit.name}
        </button>
      ))}
    </div>
  </div>
);

/** Solo follows only among its own projectors: a look at another room must not darken that room. */
export function singleOut(unit: Unit | undefined): void {
  singledOut.set(unit?.id);
  if (!solo.value) return;
  if (!unit) endSolo();
  else if (unit.id in solo.value.before && canShow(unit)) startSolo(unit);
}

function Tools({ one }: { one: Unit | undefined }) {
  const [step] = undoStep.value;
  const undone =
    step && `${step.control.label} (${listOf([...new Set(namesOf(undoStep.value.map(({ unit }) => unit)))])})`;
  return (
    <div class="buttons">
      <Operable class="buttons">
        {selected().length > 1 && (
          <button
            aria-pressed={solo.value !== undefined}
            disabled={!one || (!solo.value && !canShow(one))}
            onClick={() => (solo.value ? endSolo() : one && startSolo(one))}
          >
            {t("solo")}
          </button>
        )}
        <button class="undo" aria-label={t("undo")} disabled={!step} title={undone} onClick={undo}>
          <Icon name="undo" /> <span>{t("undo")}</span>
        </button>
      </Operable>
      <IconButton icon="refresh" label={t("readAgain")} onClick={reread} />
    </div>
  );
}

/** The frame of a page that works on the selection: on all of it, or on the one that is singled out. */
export function Workbench({ page: Page, oneAtATime = false }: { page: ComponentType<InHand>; oneAtATime?: boolean }) {
  const all = selected();
  const [first, ...rest] = oneAtATime ? inHand().slice(0, 1) : inHand();
  const one = rest.length === 0 ? first : undefined;
  // Undo must not reach a projector that is out of sight.
  useLayoutEffect(() => undoStep.set([]), [first?.id, rest.length]);
  if (all.length === 0) return <NothingSelected />;
  const catalog = first && catalogOf([first, ...rest]);
  const offersAll = !oneAtATime && all.length > 1;
  const asleep = first ? [first, ...rest].filter((unit) => !canShow(unit)) : [];
  return (
    <>
      <div class={all.length > MOST_CHIPS ? "strip is-long" : "strip"}>
        <div class="chips" role="group" aria-label={t("workOn")}>
          {offersAll && (
            <button aria-pressed={rest.length > 0} onClick={() => singleOut(undefined)}>
              {t("together")} <span class="badge">{all.length}</span>
            </button>
          )}
          {all.slice(0, MOST_CHIPS).map((unit) => (
            <button key={unit.id} aria-pressed={unit === one} onClick={() => singleOut(unit)}>
              <Lamp unit={unit} /> {unit.name}
            </button>
          ))}
        </div>
        <select
          aria-label={t("workOn")}
          value={one?.id ?? (first ? "" : "gone")}
          onChange={(event) => singleOut(all.find(({ id }) => id === event.currentTarget.value))}
        >
          {offersAll && <option value="">{`${t("together")} (${all.length})`}</option>}
          {all.map(({ id, name }) => (
            <option value={id}>{name}</option>
          ))}
        </select>
        <Tools one={one} />
      </div>
      {asleep.length > 0 && (
        <p class="banner warn">{listOf(asleep.map((unit) => `${unit.name}: ${powerText(unit)}`))}</p>
      )}
      {one?.problem && <p class="muted">{one.problem.message}</p>}
      {first && catalog && catalog.size > 0 && (
        <Page key={`${first.id} ${rest.length}`} units={[first, ...rest]} catalog={catalog} />
      )}
    </>
  );
}
