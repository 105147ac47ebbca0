import type { Unit } from "../../contract-console";
import { groupBy } from "../../shared/jobs";
import { Icon } from "../parts/icon";
import { faultsOf, powerText, STATE_NAMES, STATES } from "../state/condition";
import { units } from "../state/live";
import { group, search } from "../state/selection";
import { listOf, t } from "../state/text";

const MOST_CAUSES = 4;

const troublesOf = (unit: Unit) => [
  ...(unit.problem ? [{ unit, cause: powerText(unit), isGrave: true }] : []),
  ...faultsOf(unit).map(({ text, severity }) => ({ unit, cause: text, isGrave: severity === "error" })),
];

function find(text: string): void {
  group.set(undefined);
  search.set(search.value === text ? "" : text);
}

/** What is wrong comes first, a line for each cause. Then how many are in each state. */
export function Summary() {
  const all = units.value;
  const troubles = all.flatMap(troublesOf);
  const causes = groupBy(troubles, ({ cause }) => cause).sort(([a], [b]) => Number(b.isGrave) - Number(a.isGrave));
  const troubled = new Set(troubles.map(({ unit }) => unit)).size;
  const online = all.filter(({ status }) => status.online).length;
  const tone = causes[0] ? (causes[0][0].isGrave ? "bad" : "warn") : online === all.length ? "good" : "";
  const counts = STATE_NAMES.map((state) => [state, all.filter(STATES[state]).length] as const);
  return (
    <section class={`panel summary ${tone}`} aria-label={t("summary")}>
      <Icon name={troubled > 0 ? "alert" : "check"} />
      <div class="causes">
        <h2>
          {troubled > 0
            ? t("needAttention", { count: troubled, all: all.length })
            : t("online", { count: online, all: all.length })}
        </h2>
        {causes.slice(0, MOST_CAUSES).map((alike) => (
          <p>
            <strong>{alike[0].cause}:</strong> {listOf(alike.map(({ unit }) => unit.name))}
          </p>
        ))}
        {causes.length > MOST_CAUSES && <p>{t("moreCauses", { count: causes.length - MOST_CAUSES })}</p>}
      </div>
      <div class="counts">
        {counts
          .filter(([state, count]) => count > 0 || search.value === t(state))
          .map(([state, count]) => (
            <button key={state} class={state} aria-pressed={search.value === t(state)} onClick={() => find(t(state))}>
              <b>{count}</b> {t(state)}
            </button>
          ))}
      </div>
    </section>
  );
}
