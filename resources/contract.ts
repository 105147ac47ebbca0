// What the editor and the admin routes say to each other.

/** A node's properties, as a flow stores them. */
export type Properties = Readonly<Record<string, unknown>>;

export interface ConnectionFacts {
  readonly port?: number | undefined;
  readonly gapMs: number;
  readonly login: boolean;
}

export interface ModelFacts {
  readonly name: string;
  readonly make: string;
  /** The make, as the `protocol` property spells it. */
  readonly protocol: string;
  /** The pattern of unlisted names that it stands in for. */
  readonly alsoServes?: string | undefined;
  readonly family: string;
  /** It stands for every model of its make that no family lists. */
  readonly generic: boolean;
  readonly addressed: boolean;
  readonly baudRate?: number | undefined;
  readonly parity: string;
  readonly holdSeconds: number;
  readonly rawExample: string;
  /** Present where the login has a user name. */
  readonly username?: string | undefined;
  readonly factoryLogins: readonly string[];
  /** Wrong logins lock it. */
  readonly locksOut: boolean;
  readonly connections: Readonly<Partial<Record<string, ConnectionFacts>>>;
}

export interface Facts {
  readonly models: readonly ModelFacts[];
  readonly defaults: Readonly<Record<string, number>>;
}

export type Json = string | number | boolean | readonly Json[] | { readonly [key: string]: Json };

/** What a setting, or one part of it, takes. */
export interface Shape {
  readonly values?: readonly Json[] | undefined;
  readonly min?: number | undefined;
  readonly max?: number | undefined;
  readonly step?: number | undefined;
  readonly unit?: string | undefined;
  readonly expects?: string | undefined;
  /** The parts of a value that has several, by name. */
  readonly fields?: Readonly<Record<string, Shape>> | undefined;
}

export type Warning = "cutsOffControl" | "overwritesCalibration";

export interface CommandFacts extends Shape {
  readonly name: string;
  readonly label: string;
  readonly menu: string;
  readonly codes: readonly string[];
  readonly actions: readonly string[];
  readonly confirm?: boolean | undefined;
  readonly warning?: Warning | undefined;
  /** Its `set` is a movement or a key press. */
  readonly momentary?: boolean | undefined;
  /** Its `set` reads the present value, and steps from there. */
  readonly readsFirst?: boolean | undefined;
  /** It is a binary frame for what another command does in text. */
  readonly binaryTwin?: boolean | undefined;
}

/** The inputs that a projector lists itself, each with the name that it gives it. */
export type OwnInputs = Readonly<Record<string, string>>;

export interface ModelChart {
  readonly model?: string;
  readonly rows: readonly { readonly from: number; readonly to: number; readonly meaning: string }[];
  readonly problem?: string | undefined;
}

export interface Chart extends ModelChart {
  readonly charts: readonly ModelChart[];
}

/** Settings as a projector has them now. */
export interface Capture {
  readonly values: Properties;
  readonly unread: readonly string[];
  /** Why the reading stopped. */
  readonly problem?: string;
}

export interface SerialPortFacts {
  readonly path: string;
  readonly manufacturer?: string | undefined;
}

/** Would these models take what a flow node is set to send? */
export interface Question {
  readonly type: string;
  readonly models: readonly string[];
  readonly properties: Properties;
}

export interface Objection {
  readonly property: string;
  readonly message: string;
  /** False where some of the models would take it. */
  readonly unanimous: boolean;
}

export interface TestRequest {
  /** The config node and the flow that it belongs to, if any. */
  readonly id: string;
  readonly z?: string | undefined;
  /** With `username` and `password`, where `__PWRD__` stands for the stored one. */
  readonly properties: Properties;
  /** Try a login that could lock the projector. */
  readonly insist?: boolean;
}

export type TestOutcome =
  | "connected"
  | "badSettings"
  | "unreachable"
  | "noAnswer"
  | "garbled"
  | "otherProtocol"
  | "loginRefused"
  | "lockedOut"
  | "refusedBefore"
  | "lastTry"
  | "needsPassword"
  | "retypePassword"
  | "ownPortInUse"
  | "portInUse"
  | "neverAnswers"
  | "interrupted";

export interface TestResult {
  readonly outcome: TestOutcome;
  /** The runtime's own words. */
  readonly detail?: string | undefined;
  readonly power?: string | undefined;
  /** What the projector calls itself. */
  readonly model?: string | undefined;
}

export interface Trouble {
  /** As the status light words it. */
  readonly text: string;
  readonly message: string;
}

export interface LiveProjector {
  readonly id: string;
  readonly name: string;
  readonly groups: readonly string[];
  readonly model?: string | undefined;
  readonly port?: string | undefined;
  readonly status: Properties;
  /** Why it is offline. */
  readonly problem?: Trouble | undefined;
  /** The sidebar's buttons whose commands have not finished, and how the last one failed. */
  readonly pending: readonly Button[];
  readonly failure?: Trouble | undefined;
}

export type Button = "on" | "off" | "open" | "close" | "refresh";

export interface Frame {
  readonly id: number;
  readonly time: number;
  readonly direction: "sent" | "received";
  readonly bytes: string;
  readonly meaning: string;
}
