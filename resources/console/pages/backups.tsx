import { useRef, useState } from "preact/hooks";
import type { Json, Unit } from "../../contract-console";
import { groupBy } from "../../shared/jobs";
import { Operable, Panel } from "../parts/basics";
import { Icon } from "../parts/icon";
import { Workbench, type InHand } from "../parts/workbench";
import { backUp, compare, restore, tasks, type Outcome, type Task } from "../state/backups";
import type { Catalog } from "../state/catalog";
import { units as fleet } from "../state/live";
import { selected } from "../state/selection";
import { choiceText, statusText, t } from "../state/text";

function FileButton({ label, onFile }: { label: string; onFile: (file: File) => void }) {
  const input = useRef<HTMLInputElement>(null);
  const take = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    const file = currentTarget.files?.[0];
    if (file) onFile(file);
    currentTarget.value = "";
  };
  return (
    <>
      <button onClick={() => input.current?.click()}>
        <Icon name="upload" /> {label}
      </button>
      <input ref={input} type="file" accept=".json,application/json" hidden onChange={take} />
    </>
  );
}

function Neighbour({ unit }: { unit: Unit }) {
  const [chosenId, setChosenId] = useState("");
  const others = [...new Set([...selected(), ...fleet.value])].filter(({ id }) => id !== unit.id);
  const chosen = others.find(({ id }) => id === chosenId) ?? others[0];
  if (!chosen) return null;
  return (
    <div class="buttons">
      <select
        aria-label={t("neighbour")}
        value={chosen.id}
        onChange={(event) => setChosenId(event.currentTarget.value)}
      >
        {others.map(({ id, name }) => (
          <option value={id}>{name}</option>
        ))}
      </select>
      <button onClick={() => void compare(unit, chosen)}>{t("compare")}</button>
    </div>
  );
}

function Result({ outcome, unit, catalog }: { outcome: Outcome; unit: Unit; catalog: Catalog }) {
  const labelOf = (name: string): string => catalog.get(name)?.label ?? name;
  const cellOf = (value: Json | undefined): string => (value === undefined ? "–" : choiceText(value));
  const list = (title: string, names: readonly string[], isOpen = false) =>
    names.length > 0 && (
      <details open={isOpen}>
        <summary>{`${title} (${names.length})`}</summary>
        {names.map(labelOf).join(", ")}
      </details>
    );
  switch (outcome.kind) {
    case "stopped":
      return <p role="status">{t("stopped")}</p>;
    case "backup":
      return (
        <>
          <p role="status">{t("saved", { count: outcome.saved })}</p>
          {list(t("unread"), outcome.unread)}
        </>
      );
    case "restore": {
      const causes = groupBy(Object.entries(outcome.failed), ([, cause]) => cause);
      return (
        <>
          <p role="status" class={causes.length > 0 ? "banner bad" : ""}>
            {t(causes.length > 0 ? "partlyRestored" : "restored")}
          </p>
          {causes.map((alike) =>
            list(
              statusText(alike[0][1]),
              alike.map(([name]) => name),
              true,
            ),
          )}
          {list(t("leftAlone"), outcome.skipped)}
        </>
      );
    }
    case "compare":
      return (
        <>
          <p role="status">{t("differences", { count: outcome.differences.length })}</p>
          <table hidden={outcome.differences.length === 0}>
            <thead>
              <tr>
                {[t("setting"), unit.name, outcome.other].map((heading) => (
                  <th scope="col">{heading}</th>
                ))}
              </tr>
            </thead>
            <tbody>
              {outcome.differences.map(({ name, first, second }) => (
                <tr>
                  <th scope="row">{labelOf(name)}</th>
                  <td>{cellOf(first)}</td>
                  <td>{cellOf(second)}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </>
      );
  }
}

const Progress = ({ title, progress, stop }: Task) => (
  <div class="buttons">
    <progress
      key={progress ? "counted" : "waiting"}
      aria-label={title}
      {...(progress && { max: progress.total, value: progress.done })}
    />
    {progress && <output aria-live="off">{`${progress.done} / ${progress.total}`}</output>}
    <button onClick={stop}>{t("stop")}</button>
  </div>
);

/** On a phone, a result lies below the fold. */
const reveal = (element: HTMLElement | null): void => element?.scrollIntoView({ block: "nearest" });

function Backups({ units: [unit], catalog }: InHand) {
  const [sameUnit, setSameUnit] = useState(false);
  const task = tasks.value[unit.id];
  return (
    <>
      {task?.stop && (
        <Panel title={task.title}>
          <Progress {...task} />
        </Panel>
      )}
      <fieldset role="none" class="thirds" disabled={task?.stop !== undefined}>
        <Panel title={t("backup")}>
          <p class="muted">{t("backupHint")}</p>
          <button class="primary" onClick={() => void backUp(unit)}>
            <Icon name="download" /> {t("download")}
          </button>
        </Panel>
        <Panel title={t("restore")}>
          <p class="muted">{t("restoreHint")}</p>
          <Operable class="stack">
            <label class="tick">
              <input type="checkbox" checked={sameUnit} onChange={() => setSameUnit(!sameUnit)} /> {t("sameUnit")}
            </label>
            <FileButton label={t("restoreFile")} onFile={(file) => void restore(unit, file, sameUnit)} />
          </Operable>
        </Panel>
        <Panel title={t("compare")}>
          <p class="muted">{t("compareHint")}</p>
          <Neighbour unit={unit} />
          <FileButton label={t("compareFile")} onFile={(file) => void compare(unit, file)} />
        </Panel>
      </fieldset>
      {task?.outcome && (
        <div ref={reveal}>
          <Panel title={`${task.title}: ${unit.name}`}>
            <Result outcome={task.outcome} unit={unit} catalog={catalog} />
          </Panel>
        </div>
      )}
    </>
  );
}

export const BackupsPage = () => <Workbench page={Backups} oneAtATime />;
