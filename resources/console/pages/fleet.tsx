import { Component } from "preact";
import { useState } from "preact/hooks";
import type { Json, Unit } from "../../contract-console";
import { runJob } from "../../shared/jobs";
import { IconButton } from "../parts/basics";
import { Icon } from "../parts/icon";
import { Lamp } from "../parts/lamp";
import { ShowControls } from "../parts/show-controls";
import { faultsOf, isOff, powerText, STATES } from "../state/condition";
import { download } from "../state/files";
import { http } from "../state/http";
import { units } from "../state/live";
import { told } from "../state/notices";
import { group, groupNames, listed, namesOf, search, select, selected, selectedIds, toggle } from "../state/selection";
import { choiceText, language, listOf, t, valueText } from "../state/text";
import { Summary } from "./summary";

interface CardProps {
  readonly unit: Unit;
  readonly isSelected: boolean;
  readonly language: string;
}

/** Of hundreds, only those that have changed are drawn again. */
class Card extends Component<CardProps> {
  override shouldComponentUpdate(next: CardProps): boolean {
    return (["unit", "isSelected", "language"] as const).some((key) => next[key] !== this.props[key]);
  }

  render({ unit, isSelected, language }: CardProps) {
    const { input, lampHours, temperature } = unit.status as Partial<Record<string, Json>>;
    const figures = [
      typeof lampHours === "number"
        ? `${lampHours.toLocaleString(language)} h`
        : lampHours && `${valueText(lampHours)} h`,
      typeof temperature === "number" && `${temperature} °C`,
    ];
    return (
      <label class={`card ${isSelected ? "is-selected" : ""}`}>
        <span class="card-head">
          <strong>{unit.name}</strong>
          <input type="checkbox" aria-label={unit.name} checked={isSelected} onChange={() => toggle(unit)} />
        </span>
        <small>{[unit.model, ...unit.groups].filter(Boolean).join(" · ")}</small>
        <span class="tags">
          <span class={unit.problem ? "tag bad" : "tag"}>
            <Lamp unit={unit} /> {powerText(unit)}
          </span>
          {STATES.shuttered(unit) && <span class="tag dark">{t("shuttered")}</span>}
          {input !== undefined && !isOff(unit) && <span class="tag">{choiceText(input)}</span>}
          {STATES.noSignal(unit) && <span class="tag warn">{t("noSignal")}</span>}
          {faultsOf(unit).map(({ text, severity }) => (
            <span class={severity === "error" ? "tag bad" : "tag warn"}>{text}</span>
          ))}
        </span>
        <small class="figures">{unit.problem?.message ?? figures.filter(Boolean).join(" · ")}</small>
      </label>
    );
  }
}

function ReportButton() {
  const [isReading, setReading] = useState(false);
  const save = async (): Promise<void> => {
    setReading(true);
    const job = await told(t("report"), runJob<string>(http, "report", {}));
    setReading(false);
    if (job?.results.csv) download("projectors", "csv", job.results.csv);
  };
  return (
    <button class={isReading ? "unanswered" : ""} onClick={() => isReading || void save()}>
      <Icon name="download" /> {t("report")}
    </button>
  );
}

function Finder({ shown }: { shown: readonly Unit[] }) {
  const groups = [...new Set([...groupNames(), ...(group.value === undefined ? [] : [group.value])])];
  return (
    <>
      <div class="finder">
        <input
          type="search"
          aria-label={t("search")}
          placeholder={t("searchFleet")}
          value={search.value}
          onInput={(event) => search.set(event.currentTarget.value)}
        />
        <button disabled={shown.length === 0} onClick={() => select(shown)}>
          {t("selectAll")} <span class="badge">{shown.length}</span>
        </button>
        <ReportButton />
      </div>
      {groups.length > 0 && (
        <div class="chips" role="group" aria-label={t("groups")}>
          {[undefined, ...groups].map((name) => (
            <button aria-pressed={name === group.value} onClick={() => group.set(name)}>
              {name ?? t("allGroups")}
            </button>
          ))}
        </div>
      )}
    </>
  );
}

export function FleetPage() {
  if (units.value.length === 0) return <p class="empty">{t("noProjectors")}</p>;
  const shown = listed();
  const chosen = selected();
  const ids = new Set(selectedIds.value);
  return (
    <>
      <Summary />
      <Finder shown={shown} />
      <div class="cards">
        {shown.map((unit) => (
          <Card key={unit.id} unit={unit} isSelected={ids.has(unit.id)} language={language().code} />
        ))}
      </div>
      {shown.length === 0 && <p class="empty">{t("nothingFound")}</p>}
      {ids.size > 0 && (
        <section class="selection" aria-label={t("selection")}>
          <div class="selection-head">
            <p>
              <strong>{t("selected", { count: chosen.length })}</strong>
              <small>{listOf(namesOf(chosen))}</small>
            </p>
            <IconButton icon="close" label={t("selectNone")} onClick={() => select([])} />
          </div>
          <ShowControls units={chosen} />
        </section>
      )}
    </>
  );
}
