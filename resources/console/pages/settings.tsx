import { searchCommands } from "../../shared/search";
import { Panel } from "../parts/basics";
import { Rows } from "../parts/rows";
import { Workbench, type InHand } from "../parts/workbench";
import { Store } from "../state/store";
import { t } from "../state/text";

/** Each one that is shown is read from the projector. */
const MOST_FOUND = 20;

const wanted = new Store("");
const chosenMenu = new Store("");

export function openMenu(title: string): void {
  wanted.set("");
  chosenMenu.set(title);
}

function Settings({ units, catalog }: InHand) {
  const all = [...catalog.values()];
  const menus = [...new Set(all.map(({ menu }) => menu))];
  const isSearching = wanted.value.trim() !== "";
  const menu = menus.includes(chosenMenu.value) ? chosenMenu.value : (menus[0] ?? t("settings"));
  const found = isSearching ? searchCommands(all, wanted.value) : all.filter((control) => control.menu === menu);
  const shown = isSearching ? found.slice(0, MOST_FOUND) : found;
  return (
    <div class="settings">
      <div class="menus">
        <input
          type="search"
          aria-label={t("search")}
          placeholder={t("searchSettings")}
          value={wanted.value}
          onInput={(event) => wanted.set(event.currentTarget.value)}
        />
        <div class="chips" role="group" aria-label={t("menu")}>
          {menus.map((title) => (
            <button aria-pressed={!isSearching && title === menu} onClick={() => openMenu(title)}>
              {title}
            </button>
          ))}
        </div>
      </div>
      <Panel title={isSearching ? t("found", { shown: shown.length, count: found.length }) : menu}>
        <Rows units={units} controls={shown} />
        {shown.length === 0 && <p class="muted">{t("nothingFound")}</p>}
      </Panel>
    </div>
  );
}

export const SettingsPage = () => <Workbench page={Settings} />;
