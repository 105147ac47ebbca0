import { ProjectorError, quote } from "../errors";
import { actionsOf, CHANGE_ACTIONS, queriesOf, type Action, type ChangeAction, type Command } from "./command";
import { isBlank, plain } from "./input";
import { fold, textOf, type Value } from "./value";

/** What a name or a manual's code stands for. A code may stand for just a part of its command. */
export interface Spelling {
  readonly command: Command;
  /** Undefined where it is the command's name. */
  readonly code?: string;
  readonly actions: readonly Action[];
  /** The one value that the code sets: `POF` is power off. */
  readonly value?: Value | undefined;
}

/** What a flow sends to mean "do it". */
const GO = ["true", "1"];

export const bareBody = (body: string): string => body.replace(/[:=\s]+$/, "");

function actionsOfCode(command: Command, code: string): Action[] {
  const has = (action: Action): boolean =>
    (action === "get" ? queriesOf(command) : [command[action]]).some(
      (operation) => operation && (operation.codes.includes(code) || bareBody(operation.body) === code),
    );
  const steps: Action[] = command.reach?.by === "toggling" ? ["execute"] : ["increment", "decrement"];
  return actionsOf(command).filter((action) => has(action) || (action === "set" && command.reach && steps.every(has)));
}

function valueOfCode({ set }: Command, code: string): Value | undefined {
  if (!set?.type) return undefined;
  const { type, body, fixes } = set;
  return fixes?.[code] ?? type.values?.find((value) => body + type.encode(value) === code);
}

export function spellingOf(command: Command, code?: string): Spelling {
  if (code === undefined) return { command, actions: actionsOf(command) };
  return { command, code, actions: actionsOfCode(command, code), value: valueOfCode(command, code) };
}

function usualAction({ code, actions }: Spelling): Action {
  const [only, ...others] = actions;
  if (code !== undefined && only && others.length === 0) return only;
  return actions.includes("set") ? "set" : "execute";
}

/** It is complete without a value: a key, a reset, `POF`, `AUU`. */
export function isAction(spelling: Spelling): boolean {
  const action = usualAction(spelling);
  const change = action === "get" ? undefined : spelling.command[action];
  return spelling.value !== undefined || (change !== undefined && !change.type);
}

/** It sets whichever value it is given. */
export const isSetting = ({ actions, value }: Spelling): boolean => actions.includes("set") && value === undefined;

function namedAction(given: unknown): ChangeAction {
  const action = CHANGE_ACTIONS.find((name) => name === fold(textOf(plain(given)) ?? ""));
  if (action) return action;
  throw new ProjectorError("INVALID_VALUE", `${quote(given)} is no action. Use one of ${CHANGE_ACTIONS.join(", ")}.`);
}

/** The change that is meant. A query's code changes nothing, unless the action is spelled out beside it. */
export function actionMeant(spelling: Spelling, given: unknown): ChangeAction {
  const { command, code, actions } = spelling;
  const { name } = command;
  const action = isBlank(given) ? usualAction(spelling) : namedAction(given);
  if (action === "get")
    throw new ProjectorError("UNSUPPORTED", `${code} only reads ${name}. Use it in a query, or give the name ${name}.`);
  const offered = actionsOf(command);
  if (!offered.includes(action))
    throw new ProjectorError(
      "UNSUPPORTED",
      `${name} cannot ${action} on this model. Its actions: ${offered.join(", ")}.`,
    );
  if (actions.includes(action) || actions.every((its) => its === "get")) return action;
  throw new ProjectorError(
    "UNSUPPORTED",
    `${code} cannot ${action} ${name}. Its actions: ${actions.join(", ")}. Give the name ${name} for any other.`,
  );
}

/** What was given, or the value that the code stands for. Throws where the two contradict each other. */
export function valueMeant({ command, code, value }: Spelling, input: unknown): unknown {
  if (value === undefined) return input;
  const text = fold(textOf(input) ?? "");
  const asked = GO.includes(text) ? value : text === "toggle" ? text : command.set?.type?.parse(input);
  if (asked === undefined || asked === value) return value;
  throw new ProjectorError(
    "INVALID_VALUE",
    `${code} sets ${command.name} to ${quote(value)}, and cannot take ${quote(input)}. Use true, or give the name ${command.name}.`,
  );
}
