import { Operable, Panel } from "../parts/basics";
import { Icon } from "../parts/icon";
import { DIRECTIONS, Pad } from "../parts/pad";
import { PressButton } from "../parts/press-button";
import { Rows } from "../parts/rows";
import { ShowControls } from "../parts/show-controls";
import { Workbench, type InHand } from "../parts/workbench";
import { named } from "../state/catalog";
import { setValue } from "../state/changes";
import { hold, type Press } from "../state/hold";
import { choiceText, t } from "../state/text";
import { commonValue, useValues } from "../state/values";
import { Lens, LensMemories } from "./lens";
import { Swatch } from "./swatch";

function Patterns({ units, catalog }: InHand) {
  const control = catalog.get("testPattern");
  const patterns = control?.values ?? [];
  const others = named(catalog, /^(testPattern|template)/).filter(
    (other) => other !== control || patterns.length === 0,
  );
  useValues(units, ["testPattern"]);
  if (!control && others.length === 0) return null;
  const { value } = commonValue(units, "testPattern");
  return (
    <Panel title={t("testPatterns")}>
      <Operable class="patterns">
        {patterns.map((pattern) => (
          <button aria-pressed={pattern === value} onClick={() => control && void setValue(units, control, pattern)}>
            <Swatch pattern={pattern} />
            {choiceText(pattern)}
          </button>
        ))}
      </Operable>
      <Rows units={units} controls={others} />
    </Panel>
  );
}

const ON_PAD = [...DIRECTIONS, "enter"].map((name) => `${name}Key`);

function Keys({ units, catalog }: InHand) {
  const keys = named(catalog, /Key$/).filter(({ actions, confirm }) => actions.includes("execute") && !confirm);
  if (keys.length === 0) return null;
  const pressOf = (command: string): Press => ({ units, command, title: t("menuKeys") });
  return (
    <Panel title={t("menuKeys")}>
      <Operable class="keys">
        {catalog.has("upKey") && (
          <Pad
            label={t("menuKeys")}
            onArrow={(direction, isRepeat) => isRepeat || void hold(pressOf(`${direction}Key`))}
            button={(direction) => (
              <PressButton class={direction} label={t(direction)} press={pressOf(`${direction}Key`)}>
                <Icon name={direction} />
              </PressButton>
            )}
          >
            <PressButton press={pressOf("enterKey")} disabled={!catalog.has("enterKey")}>
              {t("enter")}
            </PressButton>
          </Pad>
        )}
        <div class="other-keys">
          {keys
            .filter(({ name }) => !ON_PAD.includes(name))
            .map(({ name, label }) => (
              <PressButton class={name === "menuKey" ? "primary" : ""} press={pressOf(name)}>
                {name === "menuKey" ? t("menu") : label.replace(/ key$/i, "")}
              </PressButton>
            ))}
        </div>
      </Operable>
    </Panel>
  );
}

const Controls = (inHand: InHand) => (
  <div class="columns">
    <div>
      <Lens {...inHand} />
      <LensMemories {...inHand} />
    </div>
    <div>
      <div class="panel">
        <ShowControls units={inHand.units} />
      </div>
      <Patterns {...inHand} />
      <Keys {...inHand} />
    </div>
  </div>
);

export const ControlPage = () => <Workbench page={Controls} />;
