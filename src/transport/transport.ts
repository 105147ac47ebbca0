import { messageOf } from "../errors";

/** Bytes travel as latin1 text, one character a byte. */
export type Bytes = string;

export interface TransportEvents {
  opened(): void;
  received(bytes: Bytes): void;
  /** It could not be opened, or was lost. Called once at most, and never after `close`. */
  ended(cause: string): void;
}

export interface Transport {
  write(bytes: Bytes, written?: () => void): void;
  /** Resolves once the port is free again. */
  close(): Promise<void>;
}

/** Starts opening. No event is raised before it returns. */
export type OpenTransport = (events: TransportEvents) => Transport;

/** A transport that is opened once something else is known, unless it is closed by then. What `open` throws ends it. */
export function openAfter(
  known: Promise<unknown>,
  open: () => Transport | undefined,
  events: TransportEvents,
): Transport {
  let live = true;
  let transport: Transport | undefined;
  known
    .then(() => (transport = live ? open() : undefined))
    .catch((error: unknown) => live && events.ended(messageOf(error)));
  return {
    write: (bytes, written) => transport?.write(bytes, written),
    close() {
      live = false;
      return transport?.close() ?? Promise.resolve();
    },
  };
}
