// "Read now" and "Send now": the dialog's command on the deployed projectors, by the console's routes.
import type { Failure, Json } from "../contract-console.js";
import type { CommandFacts } from "../contract.js";
import { api, get, messageOf, post } from "../lib/api.js";
import { commandsCarried } from "../lib/carried.js";
import { commandOf, warningOf } from "../lib/choices.js";
import { button, el, enter, find, icon } from "../lib/dom.js";
import type { Form } from "../lib/form.js";
import { findCommand } from "../lib/knowledge.js";
import { nameOf, targetsOf } from "../lib/projectors.js";
import { resultIn } from "../lib/result.js";
import { flagOf, isVariable, t, textOf } from "../lib/text.js";
import { groupBy, read, send, type Following } from "../shared/jobs.js";

const http = { get, post };
const MOST_NAMES = 8;

type Work = (projectors: string[], following: Following<unknown>) => Promise<void>;

function listOf(names: readonly string[]): string {
  return names.slice(0, MOST_NAMES).join(", ") + (names.length > MOST_NAMES ? `, … (${names.length})` : "");
}

const failureLines = (failures: readonly Pick<Failure, "name" | "message">[]): string[] =>
  groupBy(failures, ({ message }) => message).map(
    (alike) => `${listOf(alike.map(({ name }) => name))}: ${alike[0].message}`,
  );

/** Why a command is not sent on the first click; blank where it is. */
function riskOf(command: CommandFacts | undefined, value: string): string {
  if (command?.confirm) return t("now.risky");
  return command?.name === "power" && flagOf(value) !== true ? t("now.switchesOff") : warningOf(command);
}

class Now {
  private readonly output: HTMLElement;
  private readonly show: ReturnType<typeof resultIn>;
  private readonly reader = button([icon("eye"), ` ${t("now.read")}`], () => void this.run(this.read));
  private readonly sender = button([icon("paper-plane"), ` ${t("now.send")}`], () => this.askOrSend());
  private busy = false;
  private shownFor = "";

  constructor(private readonly form: Form) {
    this.output = find(form.root, ".projector-result", HTMLElement);
    this.show = resultIn(this.output);
    this.output.before(el("div", "projector-buttons", this.reader, this.sender));
  }

  refresh(): void {
    const { form, targets, command } = this;
    const mayWrite = RED.user.hasPermission("projectors.write");
    const hasVariable = ["command", "action", "value"].some((name) => isVariable(form.text(name)));
    const idle = !this.busy && targets.length > 0;
    this.reader.disabled = !idle || !command?.actions.includes("get");
    this.sender.disabled = !idle || !command || !mayWrite || hasVariable;
    this.sender.title = mayWrite ? "" : t("request.forbidden");
    form.hint("now", targets.length === 0 || !form.text("command") ? t("now.hint") : "");
    // A question, like an answer, holds only for what the dialog showed at the time.
    const state = JSON.stringify([targets.map(({ id }) => id), this.change]);
    if (state !== this.shownFor && !this.busy) this.output.replaceChildren();
    this.shownFor = state;
  }

  /** None where the message names them: a blank target never means every projector. */
  private get targets(): EditorNode[] {
    const { form } = this;
    return form.text("projector") || form.text("group") ? targetsOf(form.properties) : [];
  }

  private get command(): CommandFacts | undefined {
    const { form } = this;
    return findCommand(commandsCarried(form.properties), form.text("command")) ?? commandOf(form, form.text("command"));
  }

  private get change() {
    const { form } = this;
    const value = form.text("value") ? form.properties.value : undefined;
    return { command: form.text("command"), action: form.text("action") || undefined, value };
  }

  private askOrSend(): void {
    const { command } = this;
    const risk = riskOf(command, this.form.text("value"));
    if (!risk) return void this.run(this.send);
    const question = t("now.question", { command: command?.label ?? "", names: listOf(this.targets.map(nameOf)) });
    const cancel = button([t("now.cancel")], () => {
      this.output.replaceChildren();
      this.sender.focus();
    });
    const agree = button([t("now.agree")], () => void this.run(this.send));
    this.show("caution", question, [risk], cancel, agree);
    cancel.focus();
  }

  /** What still waits for a projector when the dialog closes is not sent. */
  private async run(work: Work): Promise<void> {
    const { targets, output, shownFor } = this;
    const stopper = new AbortController();
    const onReport = (): void => {
      if (!output.isConnected) stopper.abort();
    };
    this.busy = true;
    this.refresh();
    const stop = button([t("now.stop")], () => stopper.abort());
    this.show("busy", t("now.busy"), [], stop);
    try {
      const deployed = new Set((await api.projectors()).map(({ id }) => id));
      // An edited projector may be deployed with another address, which would be another unit.
      const drafts = targets.filter(({ id, changed }) => changed === true || !deployed.has(id));
      const ids = targets.map(({ id }) => id);
      if (drafts.length > 0) this.show("caution", t("now.deployFirst", { names: listOf(drafts.map(nameOf)) }));
      else if (stopper.signal.aborted || !output.isConnected || shownFor !== this.shownFor)
        this.show("caution", t("now.stopped"));
      else await work(ids, { signal: stopper.signal, onReport });
    } catch (error) {
      this.show("bad", messageOf(error));
    }
    this.busy = false;
    if (output.isConnected) this.refresh();
  }

  private readonly send: Work = async (projectors, following) => {
    const change = { ...this.change, confirm: this.command?.confirm };
    const job = await send(http, { projectors }, change, following);
    const done = Object.keys(job.results).map(nameById);
    const standby = job.standby.length > 0 ? [t("now.inStandby", { names: listOf(job.standby) })] : [];
    this.tell(done.length > 0 ? [t("now.sent", { names: listOf(done) }), ...standby] : standby, job.failures);
  };

  private readonly read: Work = async (projectors, following) => {
    const { name = "", unit = "", actions = [] } = this.command ?? {};
    const job = await read(http, { projectors }, [name], following);
    const readings = Object.entries(job.results).map(([id, its]) => ({ name: nameById(id), ...its[name] }));
    const values = readings.flatMap((reading) => ("value" in reading ? [reading] : []));
    const refusals = readings.flatMap((its) => ("refusal" in its ? [{ name: its.name, ...its.refusal }] : []));
    const alike = groupBy(values, ({ value }) => textOf(value));
    const lines = alike.map((same) => `${listOf(same.map((its) => its.name))}: ${textOf(same[0].value)} ${unit}`);
    const only = alike.length === 1 && actions.includes("set") ? values[0] : undefined;
    this.tell(lines, [...job.failures, ...refusals], ...(only ? [this.taker(name, only.value)] : []));
  };

  private taker(name: string, value: Json): HTMLElement {
    return button([t("now.use")], () => {
      if (this.command?.name === name) enter(this.form.input("value"), textOf(value));
    });
  }

  private tell(lines: string[], failures: Parameters<typeof failureLines>[0], ...more: HTMLElement[]): void {
    if (lines.length > 0)
      this.show(failures.length > 0 ? "caution" : "good", lines.join("\n"), failureLines(failures), ...more);
    else if (failures.length > 0) this.show("bad", t("now.failed"), failureLines(failures));
    else this.show("caution", t("now.stopped"));
  }
}

const nameById = (id: string): string => nameOf(RED.nodes.node(id) ?? {});

export function prepareNow(form: Form): void {
  const now = new Now(form);
  form.watch(() => now.refresh());
}
