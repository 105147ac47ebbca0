// A control for each kind of value. None sends anything: it calls `onSet`.
import { useState } from "preact/hooks";
import type { Json, Shape } from "../../contract-console";
import { fieldKindOf, joinParts, nearest, partsOf, suitsSlider } from "../../shared/controls";
import { choiceText, t } from "../state/text";
import { IconButton, Segments } from "./basics";

export interface FieldProps {
  readonly label: string;
  readonly shape: Shape & { readonly secret?: boolean | undefined };
  readonly value?: Json | undefined;
  /** The projectors differ. */
  readonly mixed?: boolean;
  readonly onSet: (value: Json) => void;
  /** Moves each projector from its own value. */
  readonly onStep?: (by: number) => void;
  /** It is one part of a value, which is sent as a whole. */
  readonly isPart?: boolean;
}

const blankText = (mixed = false): string => (mixed ? t("mixed") : "–");

const Switch = ({ label, value, onSet }: FieldProps) => (
  <Segments
    label={label}
    options={[false, true].map((on) => [on, choiceText(on)] as const)}
    value={value}
    onChoose={onSet}
  />
);

export function Choice({ label, shape: { values = [] }, value, mixed, onSet }: FieldProps) {
  const index = values.findIndex((choice) => JSON.stringify(choice) === JSON.stringify(value));
  const choose = (chosen: Json | undefined): void => {
    if (chosen !== undefined) onSet(chosen);
  };
  return (
    <select aria-label={label} value={index} onChange={(event) => choose(values[Number(event.currentTarget.value)])}>
      <option value={-1} disabled hidden={index >= 0}>
        {value === undefined ? blankText(mixed) : choiceText(value)}
      </option>
      {values.map((choice, position) => (
        <option value={position}>{choiceText(choice)}</option>
      ))}
    </select>
  );
}

function NumberField(props: FieldProps) {
  const { label, shape, value, mixed, onSet, onStep, isPart } = props;
  const { min, max, step = 1, values } = shape;
  const [draft, setDraft] = useState<string | undefined>(undefined);
  const known = typeof value === "number" ? value : undefined;
  const shown = draft ?? known ?? "";
  const stepBy = (by: number): void => (onStep ? onStep(by) : onSet(nearest(shape, (known ?? 0) + by)));
  const range = {
    min,
    max,
    step,
    onInput: (event: { currentTarget: HTMLInputElement }) => setDraft(event.currentTarget.value),
  };
  // A slip of the finger is refused, not rounded to the end of the range.
  const commit = ({ currentTarget: input }: { currentTarget: HTMLInputElement }): void => {
    if (input.value !== "" && !input.reportValidity()) return;
    setDraft(undefined);
    if (input.value !== "") onSet(Number(input.value));
  };
  const cannotStep = known === undefined && !mixed;
  return (
    <div class="number">
      {values && <Choice {...props} label={t("presetOf", { label })} value={known === undefined ? value : undefined} />}
      {!isPart && !values && suitsSlider(shape) && (
        <input
          type="range"
          aria-label={label}
          {...range}
          value={shown === "" ? min : shown}
          disabled={known === undefined}
          onChange={commit}
        />
      )}
      <IconButton icon="minus" label={t("less", { label })} disabled={cannotStep} onClick={() => stepBy(-step)} />
      <input
        type="number"
        aria-label={label}
        {...range}
        value={shown}
        placeholder={blankText(mixed)}
        onChange={commit}
      />
      <IconButton icon="plus" label={t("more", { label })} disabled={cannotStep} onClick={() => stepBy(step)} />
    </div>
  );
}

function TextField({ label, shape, value, mixed, onSet, isPart }: FieldProps) {
  const [draft, setDraft] = useState<string | undefined>(undefined);
  const text = typeof value === "object" ? JSON.stringify(value) : String(value ?? "");
  const input = (
    <input
      {...(shape.secret ? ({ type: "password" } as const) : ({ type: "text" } as const))}
      aria-label={label}
      title={shape.expects}
      autocomplete="off"
      autocapitalize="off"
      value={draft ?? text}
      placeholder={mixed ? t("mixed") : shape.expects}
      onInput={({ currentTarget }) => (isPart ? onSet : setDraft)(currentTarget.value)}
    />
  );
  if (isPart) return input;
  const submit = (event: Event): void => {
    event.preventDefault();
    if (draft !== undefined) onSet(draft);
    setDraft(undefined);
  };
  return (
    <form class="buttons" onSubmit={submit}>
      {input}
      <button disabled={draft === undefined}>{t("send")}</button>
    </form>
  );
}

function PartsField({ label, shape, value, onSet }: FieldProps) {
  const [edits, setEdits] = useState<Readonly<Record<string, Json>>>({});
  const parts = partsOf(shape, value).map((part) => ({ ...part, value: edits[part.name] ?? part.value }));
  const whole = joinParts(parts);
  const submit = (): void => {
    if (whole !== undefined) onSet(whole);
    setEdits({});
  };
  return (
    <div class="parts">
      {parts.map((part) => (
        <div class="labelled">
          <span>{part.label}</span>
          <Field
            isPart
            label={`${label}: ${part.label}`}
            shape={{ ...part.shape, secret: shape.secret && /password/i.test(part.name) }}
            value={part.value}
            onSet={(next) => setEdits({ ...edits, [part.name]: next })}
          />
        </div>
      ))}
      <button disabled={whole === undefined || Object.keys(edits).length === 0} onClick={submit}>
        {t("send")}
      </button>
    </div>
  );
}

const FIELDS = { switch: Switch, choice: Choice, number: NumberField, fields: PartsField, text: TextField };

export function Field(props: FieldProps) {
  const Fitting = FIELDS[fieldKindOf(props.shape)];
  return <Fitting {...props} />;
}
