import { bodyOf } from "../catalog/command";
import { textOf } from "../catalog/value";
import { hasCode, isRefusal, ProjectorError } from "../errors";
import type { Job, Steps } from "../line/job";
import type { Arming } from "./arming";
import { TOGGLE, type Change } from "./change";
import type { Driver } from "./driver";
import type { InputNames } from "./input-names";
import type { Power } from "./power";
import { makeChange } from "./setting";

function* checkInput({ command, value, named }: Change, inputNames: InputNames): Steps<void> {
  if (named) yield* inputNames.resolve(command, value);
  const input = textOf(value) ?? "";
  // A wire code that is only passed on may be another spelling of an input in the list.
  const isListable = !named && inputNames.isOffered && command.set?.type?.values?.includes(input);
  const inputs = isListable ? yield* inputNames.list() : [];
  if (inputs.length > 0 && !inputs.includes(input))
    throw new ProjectorError("REJECTED", `The projector has no input ${input}. Use one of ${inputs.join(", ")}.`);
}

/**
 * The work of arming: finds what would fail at the go, sets the fade times, and ends once the line is free. It changes
 * nothing that an audience can see.
 */
export function* rehearse(
  changes: readonly Change[],
  job: Job,
  { driver, power, inputNames, arming }: { driver: Driver; power: Power; inputNames: InputNames; arming: Arming },
): Steps<void> {
  const { answers } = job.projector.settings;
  try {
    if (answers) yield* power.read();
  } catch (error) {
    if (!isRefusal(error) || error.code === "PROJECTOR_FAULT") throw error;
  }
  const isOff = power.current === "off" || power.current === "cooling";
  arming.powersOn ||= changes.some(({ command, value }) => command === power.command && value !== "off");
  const willBeReady = power.mayBeUnready(job) || (isOff && arming.powersOn);

  for (const change of changes) {
    const { command, action, value, named } = change;
    const operation = command[action] ?? command.execute ?? command.increment;
    if (isOff && !arming.powersOn && !operation?.standby)
      throw power.inStandby(new ProjectorError("UNAVAILABLE", `The projector would refuse ${command.name} now.`));
    if (operation && !named && value !== TOGGLE) yield* driver.checkOffered(bodyOf(operation, value));
    try {
      if (command.name === "input") yield* checkInput(change, inputNames);
    } catch (error) {
      if (!hasCode(error, "UNAVAILABLE", "UNSUPPORTED")) throw error;
    }
  }
  for (const fade of changes.flatMap((change) => (change.command.fades ? [change] : change.fades))) {
    try {
      arming.takeFade(fade.command, fade.value);
      yield* makeChange(driver, fade, job);
      arming.noteFade(fade.command, fade.value);
    } catch (error) {
      if (hasCode(error, "UNSUPPORTED") && !changes.includes(fade)) continue;
      // Then the go sends it.
      if (!willBeReady || !hasCode(error, "UNAVAILABLE")) throw error;
    }
  }
  job.lane = "poll";
  yield 0;
}
