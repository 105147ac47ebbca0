import type { Properties, TestOutcome, TestResult } from "../contract.js";
import { api, messageOf } from "../lib/api.js";
import { button, find, icon } from "../lib/dom.js";
import type { Form } from "../lib/form.js";
import { resultIn, type Tone } from "../lib/result.js";
import { statusText, t } from "../lib/text.js";
import { betterName, takeName } from "./config-model.js";

const OUTCOMES: Readonly<Record<TestOutcome, readonly [Tone, key: string]>> = {
  connected: ["good", "test.connected"],
  badSettings: ["bad", "test.badSettings"],
  unreachable: ["bad", "test.unreachable"],
  noAnswer: ["bad", "test.noAnswer"],
  garbled: ["bad", "test.garbled"],
  otherProtocol: ["bad", "test.otherProtocol"],
  loginRefused: ["bad", "test.loginRefused"],
  lockedOut: ["bad", "test.lockedOut"],
  refusedBefore: ["caution", "test.refusedBefore"],
  lastTry: ["caution", "test.lastTry"],
  needsPassword: ["caution", "test.needsPassword"],
  retypePassword: ["caution", "test.retypePassword"],
  ownPortInUse: ["caution", "test.ownPortInUse"],
  portInUse: ["caution", "test.portInUse"],
  neverAnswers: ["caution", "test.neverAnswers"],
  interrupted: ["caution", "test.interrupted"],
};

function detailsOf({ model, power, detail }: TestResult): string[] {
  const lines = [model && t("test.model", { model }), power && t("test.power", { power: statusText(power) }), detail];
  return lines.flatMap((line) => line || []);
}

/** The "Test connection" button, and its answer. */
export function prepareTest(form: Form): void {
  const output = find(form.root, ".projector-result", HTMLElement);
  const show = resultIn(output);
  const start = button([icon("plug"), ` ${t("test.button")}`], () => void test(false));
  const settings = (): Properties => ({
    ...form.properties,
    username: form.input("username").value,
    password: form.input("password").value,
  });
  let tested = "";

  async function test(insist: boolean): Promise<void> {
    const properties = settings();
    const z = document.querySelector<HTMLSelectElement>("#red-ui-editor-config-scope")?.value;
    tested = JSON.stringify(properties);
    start.disabled = true;
    show("busy", t("test.busy"));
    try {
      const result = await api.test({ id: form.node.id, z, properties, insist });
      const [tone, key] = OUTCOMES[result.outcome];
      const risky = result.outcome === "refusedBefore" || result.outcome === "lastTry";
      const more = risky ? [button([t("test.insist")], () => void test(true))] : [];
      const name = result.model && betterName(form, result.model);
      if (name) more.push(button([t("test.useModel", { model: name })], () => takeName(form, name)));
      if (tested) show(tone, t(key), detailsOf(result), ...more);
    } catch (error) {
      show("bad", messageOf(error));
    }
    start.disabled = false;
  }

  output.before(start);
  // An answer holds only for the settings that were tested.
  form.watch(() => {
    if (tested === JSON.stringify(settings())) return;
    tested = "";
    output.replaceChildren();
  });
}
