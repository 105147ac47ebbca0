import type { Unit } from "../../contract-console";
import { singleOut } from "../parts/workbench";
import { catalogOf } from "../state/catalog";
import { selected } from "../state/selection";
import { useValues } from "../state/values";
import { OUTLINE_SETTINGS, outlineOf } from "./handles";
import { Drawing } from "./picture";

/** More than these are no blend, and would all have to be read. */
const MOST_SHOWN = 8;

function Thumbnail({ unit, isCurrent }: { unit: Unit; isCurrent: boolean }) {
  useValues(isCurrent ? [] : [unit], OUTLINE_SETTINGS);
  const outline = outlineOf(unit, catalogOf([unit]) ?? new Map());
  const widths = outline.zones.map(({ stops: [, start, full] }) => Math.abs(full - start));
  return (
    <button aria-current={isCurrent} onClick={() => singleOut(unit)}>
      <Drawing {...outline} />
      <span>{unit.name}</span>
      <small>{widths.length > 0 && `${widths.join(" · ")} px`}</small>
    </button>
  );
}

/** The selection side by side, with the widths of its zones, which must match from one picture to the next. */
export function Wall({ current }: { current: Unit }) {
  const all = selected();
  if (all.length < 2 || all.length > MOST_SHOWN) return null;
  return (
    <div class="wall">
      {all.map((unit) => (
        <Thumbnail key={unit.id} unit={unit} isCurrent={unit === current} />
      ))}
    </div>
  );
}
