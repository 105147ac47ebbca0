import type { Button, LiveProjector, Trouble } from "../../resources/contract";
import { codeOf, messageOf } from "../../src/errors";
import type { Member } from "../../src/fleet/fleet";
import { Projector } from "../../src/projector/projector";
import { labelOf } from "../../src/projector/route";
import { takeOver } from "../../src/show/takeover";
import { ERROR_TEXTS } from "../lib/status-light";

const BUTTONS: Readonly<Record<Button, (projector: Projector) => Promise<unknown>>> = {
  on: (projector) => takeOver(projector, { command: "power", value: "on", wait: false }),
  off: (projector) => takeOver(projector, { command: "power", value: "off", wait: false }),
  open: (projector) => takeOver(projector, { command: "shutter", value: "open" }),
  close: (projector) => takeOver(projector, { command: "shutter", value: "closed" }),
  refresh: (projector) => projector.status(),
};

export const isButton = (name: unknown): name is Button => typeof name === "string" && Object.hasOwn(BUTTONS, name);

const presses = new WeakMap<Member, { pending: Button[]; failure?: Trouble | undefined }>();

export function troubleOf(error: unknown): Trouble {
  return { text: ERROR_TEXTS[codeOf(error)], message: messageOf(error) };
}

/** A command can be held for minutes, so no request waits for it: its end shows in `liveView`. */
export async function press(member: Member, button: Button): Promise<void> {
  const record = presses.get(member) ?? { pending: [] };
  presses.set(member, record);
  record.pending.push(button);
  record.failure = undefined;
  try {
    await BUTTONS[button](member.projector);
  } catch (error) {
    // Why it is offline is shown anyway, and for as long as that lasts.
    if (!member.problem) record.failure = troubleOf(error);
  }
  record.pending.splice(record.pending.indexOf(button), 1);
}

/** What is known already. Looking sends nothing to the projector. */
export function liveView(member: Member): LiveProjector {
  const { id, name, groups, condition, problem, status } = member;
  const settings = condition instanceof Projector ? condition.settings : undefined;
  return {
    id,
    name,
    groups,
    model: settings?.model.name,
    port: settings && settings.port.connection !== "simulator" ? labelOf(settings.port) : undefined,
    status,
    problem: problem && troubleOf(problem),
    pending: [],
    ...presses.get(member),
  };
}
