import type { ErrorCode } from "../errors";
import type { Reading, Value, ValueType } from "./value";

export const CHANGE_ACTIONS = ["set", "increment", "decrement", "add", "execute"] as const;
export type ChangeAction = (typeof CHANGE_ACTIONS)[number];
export type Action = ChangeAction | "get";

/** One kind of request. A request's body is text in every protocol; its make's framing turns that into bytes. */
interface RequestKind {
  /** The codes that the manual prints for it. */
  readonly codes: readonly string[];
  /** The body, up to any parameter. */
  readonly body: string;
  readonly standby: boolean;
  /** The body and the reply are the hex digits of a binary frame. */
  readonly binary?: boolean | undefined;
  /** Its reply can take this long, whatever the projector's `timeoutMs`. */
  readonly timeoutMs?: number | undefined;
}

/**
 * The requests of a reading or a change that takes several. It yields each query and is given its value, or yields the
 * body of each change. A refusal is thrown into it. No other change of that projector comes between, but a blackout.
 */
export type Requests<T> = Generator<Query | string, T, Value>;

/** The request behind one action of a command. */
export interface Operation extends RequestKind {
  /** The parameter that follows the body. */
  readonly type?: ValueType | undefined;
  /** The value that each code stands for, where each value has a code of its own that is not its whole body. */
  readonly fixes?: Readonly<Record<string, Value>> | undefined;
  /** Makes the change, where that takes more than its one request. */
  readonly perform?: ((value: Value | undefined) => Requests<void>) | undefined;
}

export interface Query extends RequestKind {
  readonly type: Reading;
  /** What the reply says before its value, such as `LOPI2=`. */
  readonly replyPrefix?: string | undefined;
  /** Asked instead where this query is refused or cannot travel on the connection. */
  readonly otherwise?: Query | undefined;
  /** The refusals after which `otherwise` is asked; by default any. */
  readonly otherwiseAfter?: readonly ErrorCode[];
  /** For the simulator, where one reply reports several commands: the whole reply, from their values. */
  readonly compose?: ((valueOf: (command: string) => Value) => string) | undefined;
}

export interface Traits {
  /** As the manual prints it; by default the name, spelled out. */
  readonly label?: string;
  /** It erases something or can cut off control. */
  readonly confirm?: boolean;
  /** Other settings depend on it, so a cue sends it before them. */
  readonly mode?: boolean;
  /** It is the date or the time, which a backup leaves out. */
  readonly clock?: boolean;
  /** Its `set` is a movement or a key press: sent twice, it acts twice. */
  readonly momentary?: boolean;
  /** Its value holds a password, which no result, error or trace may show. */
  readonly secret?: boolean;
  /** Its value belongs to one unit, and would harm a spare or cut it off: calibration, a name, an address. */
  readonly perUnit?: boolean;
  /** What its dialog warns of, where it needs no `confirm`. */
  readonly warning?: "cutsOffControl" | "overwritesCalibration";
  /** It is the seconds that the shutter takes to become open, or closed. */
  readonly fades?: "open" | "closed";
  /** On the shutter: it stays closed when the input changes, which a picture mute may not. */
  readonly latching?: boolean;
  /** It reads each input with the name that the projector gives it, and `input` takes those names too. */
  readonly namesInputs?: boolean;
}

/** A command as its catalog file declares it. */
export interface CommandRecord extends Traits, Readonly<Partial<Record<ChangeAction, Operation | undefined>>> {
  readonly get?: Query | undefined;
  /** Reads a value that takes several queries. */
  readonly gather?: () => Requests<Value>;
  /** The other settings that its `set` changes too. */
  readonly implies?: (value: Value) => Readonly<Record<string, Value>>;
  /** A value that has no `set` on the wire, and is reached by reading and then stepping or toggling. */
  readonly reach?: { readonly by: "stepping" | "toggling"; readonly type: ValueType } | undefined;
}

export interface Menu {
  readonly title: string;
  /** An undefined record is a command that this model lacks. */
  readonly commands: Readonly<Record<string, CommandRecord | undefined>>;
  /** Commands that the model may have but that cannot be sent safely, each with what to do instead. */
  readonly withheld?: Readonly<Record<string, string>>;
}

export interface Command extends CommandRecord {
  readonly name: string;
  readonly label: string;
  readonly menu: string;
}

/** Which of a record's operations the projector takes in standby. */
export type Standby = boolean | "get" | "set";

export const inStandby = (standby: Standby | undefined, side: "get" | "set"): boolean =>
  standby === true || standby === side;

export function traitsOf(traits: Traits): Traits {
  const { label, confirm, mode, clock, momentary, secret, perUnit, warning, fades, latching, namesInputs } = traits;
  return { label, confirm, mode, clock, momentary, secret, perUnit, warning, fades, latching, namesInputs };
}

/** What `set` takes, whether the wire has it or it is reached in steps. */
export const settingType = (command: CommandRecord): ValueType | undefined => command.set?.type ?? command.reach?.type;

export function queriesOf({ get }: CommandRecord): Query[] {
  const queries: Query[] = [];
  for (let query = get; query; query = query.otherwise) queries.push(query);
  return queries;
}

export function actionsOf(command: CommandRecord): Action[] {
  const changes = CHANGE_ACTIONS.filter((action) => command[action] ?? (action === "set" && command.reach));
  return command.get ? [...changes, "get"] : changes;
}

export function codesOf(command: CommandRecord): string[] {
  const operations = [...CHANGE_ACTIONS.map((action) => command[action]), ...queriesOf(command)];
  return [...new Set(operations.flatMap((operation) => operation?.codes ?? []))];
}

export function bodyOf(change: Operation, value?: Value): string {
  return change.type && value !== undefined ? change.body + change.type.encode(value) : change.body;
}

/** The value in the reply to a query; undefined where the reply is not one. */
export function readReply({ type, replyPrefix }: Query, reply: string): Value | undefined {
  if (!replyPrefix) return type.decode(reply);
  const start = reply.toUpperCase().indexOf(replyPrefix);
  if (start >= 0) return type.decode(reply.slice(start + replyPrefix.length));
  return reply.includes("=") ? undefined : type.decode(reply);
}
