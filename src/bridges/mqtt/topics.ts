import { textOf } from "../../catalog/value";
import { PropertyReader, type Properties } from "../../projector/settings";
import type { CueCall } from "../../show/cue-list";

/** Level separators, wildcards, and the characters that a broker may drop a client for. */
const UNSAFE = /[/+#\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}]/gu;

export const DISCOVERY_PREFIX = "homeassistant";

/** A name as one level of a topic. */
export const topicName = (name: string): string => name.replace(UNSAFE, "_");

/** A message for `mqtt out`. */
export type Publication = { readonly topic: string; readonly payload: unknown; readonly retain: boolean };

export interface MqttRequest {
  readonly kind: "set" | "get" | "cue";
  readonly name: string;
  readonly command: string;
}

/** `refresh` asks for everything to be published again, and `echo` is the bridge's status, live from the broker. */
export type Incoming =
  | MqttRequest
  | { readonly kind: "call"; readonly call: CueCall }
  | { readonly kind: "refresh" }
  | { readonly kind: "echo" };

const textIn = (payload: unknown): string | undefined =>
  Buffer.isBuffer(payload) ? payload.toString() : textOf(payload);

const says = (payload: unknown, word: string): boolean => textIn(payload)?.trim() === word;

/** The topics under one prefix. */
export class Topics {
  /** Whether the bridge itself is running. The broker node's will and close messages set it to `offline`. */
  readonly status: string;

  constructor(readonly prefix: string) {
    this.status = `${prefix}/status`;
  }

  of(name: string, ...levels: string[]): string {
    return [this.prefix, ...[name, ...levels].map(topicName)].join("/");
  }

  /**
   * Undefined for what is to be ignored: other topics, the bridge's own publications, retained commands, and the empty
   * message that deletes one.
   */
  read(topic: string, payload: unknown, retained: boolean): Incoming | undefined {
    if (topic === "" || topic === `${this.prefix}/refresh`) return { kind: "refresh" };
    if (topic === `${DISCOVERY_PREFIX}/status`) return says(payload, "online") ? { kind: "refresh" } : undefined;
    if (topic === this.status && says(payload, "offline")) return { kind: "refresh" };
    if (retained || !topic.startsWith(`${this.prefix}/`)) return undefined;
    if (topic === this.status) return { kind: "echo" };
    const [name = "", kind, ...rest] = topic.slice(this.prefix.length + 1).split("/");
    if (kind !== "get" && textIn(payload) === "") return undefined;
    if (kind === undefined && (name === "go" || name === "arm")) return { kind: "call", call: name };
    const isRequest = kind === "cue" ? rest.length === 0 : rest.length === 1;
    if (!isRequest || (kind !== "set" && kind !== "get" && kind !== "cue")) return undefined;
    return { kind, name, command: rest[0] ?? kind };
  }
}

export interface MqttSettings {
  readonly topics: Topics;
  readonly homeAssistant: boolean;
}

/** Throws `BAD_CONFIG`. */
export function readMqttSettings(properties: Properties): MqttSettings {
  const read = new PropertyReader(properties);
  const prefix = read.text("prefix").replace(/\/+$/, "") || "projector";
  if (/^\$|\$\{/.test(prefix) || prefix.split("/").some((level) => level !== topicName(level)))
    throw read.bad("prefix", "a topic without wildcards or a leading $, such as projector or campus/library");
  return { topics: new Topics(prefix), homeAssistant: read.flag("homeAssistant", false) };
}
