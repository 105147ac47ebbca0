import type { Query } from "../catalog/command";
import type { Value } from "../catalog/value";
import type { ProjectorError } from "../errors";
import type { Bytes } from "../transport/transport";
import type { Connection, Family, Framing, Login, LoginKind } from "./family";
import type { Device, Responder, ResponderOptions } from "./responder";

export type { Framing, Login };

export interface Request {
  readonly body: string;
  readonly binary?: boolean | undefined;
  /** `unknown` is raw text that the catalog lacks, whose reply may have any shape. */
  readonly kind: "query" | "change" | "unknown";
  /** The projector ID, as the make spells it on the wire. */
  readonly address?: string | undefined;
  /** Whether a reply's text makes sense as this query's value. */
  readonly fits?: ((text: string) => boolean) | undefined;
  /** Sending it twice does no more than sending it once. */
  readonly repeatable?: boolean;
  /** In place of the projector's time-out. */
  readonly timeoutMs?: number | undefined;
}

export interface Reply {
  /** The whole frame. */
  readonly bytes: Bytes;
  /** Without its framing; hex digits where it is binary. */
  readonly text: string;
  readonly binary?: boolean;
  /** A line without the protocol's reply header. */
  readonly unframed?: boolean;
  /** What it says it answers, in protocols whose replies do. */
  readonly subject?: string | undefined;
  readonly error?: ProjectorError | undefined;
  /** It is a copy of the request, on a line that is not yet known not to echo. */
  readonly mayBeEcho?: boolean;
}

/** What a session may ask of its connection. */
export interface SessionHost {
  /** The greeting is over, and requests may go. */
  ready(): void;
  write(bytes: Bytes): void;
  reply(reply: Reply): void;
  fail(error: ProjectorError): void;
  /** The login must be done another way: connect again. A request under way was not carried out. */
  restart(): void;
  /** Calls back unless the session has become ready or is over by then. A second call replaces the first. */
  after(ms: number, action: () => void): void;
}

/** The protocol of one connection, without I/O. */
export interface Session {
  start(): void;
  receive(bytes: Bytes): void;
  /** The login digest goes in front of the frame, and is kept apart so that it is never shown. */
  frame(request: Request): { readonly digest: string; readonly bytes: Bytes };
  /** Forgets an unfinished reply. */
  discard(): void;
  /** Called when the connection ends during the greeting; true where another way in is worth trying. */
  hungUp?(): boolean;
}

/** The protocol of one line. It outlives connections, and so remembers which login worked. */
export interface Dialect {
  session(host: SessionHost): Session;
  answers(request: Request, reply: Reply): boolean;
  /**
   * Two harmless queries whose replies cannot be taken for each other, to get back in step where a late reply can
   * outlive its connection. Without them, a new connection is the way back.
   */
  readonly probes?: readonly [Request, Request] | undefined;
  /** A change is acknowledged with a copy of itself, which a line that merely echoes would give too. */
  readonly acknowledgesByEcho?: boolean;
  /** The projector hangs up after this much silence. */
  readonly idleCloseMs?: number | undefined;
  /** Its network port takes any number of commands on a connection, so a slow reply is no reason for a new one. */
  readonly keepsListening?: boolean;
  /** Wrong passwords lock the projector. */
  readonly locksOut?: boolean;
}

/** The addresses of projectors that share a serial line, as the wire spells them. */
export interface ProjectorIds {
  /** The address that every projector obeys. */
  readonly all: string;
  /** Finishes the sentence "Use ...". */
  readonly expects: string;
  /** Undefined where the text is no ID. */
  parse(projectorId: string): string | undefined;
  /** Whether some projector may obey both. */
  overlap(a: string, b: string): boolean;
}

/** A query whose answer tells whether the projector has a command at all. */
export interface Precondition {
  readonly query: Query;
  isMet(answer: Value): boolean;
  readonly problem: string;
}

export interface Make {
  readonly name: string;
  readonly families: readonly Family[];
  readonly baudRate?: number;
  /** By default none. */
  readonly parity?: "even" | "odd";
  /** How long a model that reports no warming may refuse commands after a power-on. */
  readonly warmUpMs?: number;
  /** The default of `holdSeconds`, where warm-up or cooling can take over two minutes. */
  readonly holdSeconds?: number;
  /** What the raw node's dialog suggests. */
  readonly rawExample: string;
  readonly ports: Readonly<Partial<Record<Connection, number>>>;
  readonly gapMs: Readonly<Partial<Record<Connection, number>>>;
  /** Present where the login has a user name. */
  readonly defaultUsername?: string;
  /** The logins that units are shipped with, as the dialog shows them. */
  readonly factoryLogins?: readonly string[];
  /** The kinds of login, on the connections that have one. */
  readonly logins: Readonly<Partial<Record<Connection, readonly LoginKind[]>>>;
  /** How its network port introduces itself, by which a wrong port is recognised. */
  readonly greeting?: RegExp;
  /** How a port that does not name itself asks for a login, by which discovery tells it from another service. */
  readonly challenge?: RegExp;
  readonly ids?: ProjectorIds;
  /** What must be known of the projector before a request of its catalog may be sent. */
  precondition?(body: string): Precondition | undefined;
  dialect(framing: Framing, login: Login, network: boolean): Dialect;
  /** The request in what a user pasted. Throws `INVALID_VALUE`. */
  readRaw(bytes: Bytes): Request;
  rawResult(reply: Reply): Value | Buffer;
  /** A request or a reply as `msg.response` shows it. */
  showRequest(request: Request): string;
  showReply(reply: Reply): string;
  responder(devices: readonly [Device, ...Device[]], options: ResponderOptions): Responder;
}
