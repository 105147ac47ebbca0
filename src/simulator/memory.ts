import type { Bytes, OpenTransport } from "../transport/transport";

/** The controller's end, as the simulator sees it. */
export interface Peer {
  write(bytes: Bytes): void;
  hangUp(): void;
}

/** The simulator's end of a connection. */
export interface Socket {
  receive(bytes: Bytes): void;
  closed(): void;
}

/** A connection without a socket. `accept` gives nothing to refuse it, and `defer` carries bytes across, in order. */
export function memoryTransport(
  accept: (peer: Peer) => Socket | undefined,
  defer: (action: () => void) => void,
): OpenTransport {
  return (events) => {
    let live = true;
    let far: Socket | undefined;
    const later = (action: () => void): void =>
      defer(() => {
        if (live) action();
      });
    const close = (): void => {
      live = false;
      far?.closed();
    };
    const end = (cause: string): void => {
      close();
      events.ended(cause);
    };
    const peer: Peer = {
      write: (bytes) => later(() => events.received(bytes)),
      hangUp: () => later(() => end("the other end closed the connection")),
    };
    later(() => {
      far = accept(peer);
      if (far) events.opened();
      else end("the connection was refused");
    });
    return {
      write: (bytes, written) =>
        later(() => {
          far?.receive(bytes);
          written?.();
        }),
      close() {
        close();
        return Promise.resolve();
      },
    };
  };
}
