import { once } from "node:events";
import { createServer, type AddressInfo, type Socket } from "node:net";
import type { Simulator } from "./simulator";

export interface Listening {
  readonly port: number;
  close(): Promise<void>;
}

/** Serves a simulator on TCP. Port 0 takes a free one. `idleCloseMs` hangs up on silence, as projectors do. */
export async function listen(simulator: Simulator, port = 0, host = "127.0.0.1", idleCloseMs = 0): Promise<Listening> {
  const sockets = new Set<Socket>();
  const server = createServer({ noDelay: true }, (socket) => {
    if (!simulator.reachable) {
      socket.resetAndDestroy();
      return;
    }
    sockets.add(socket);
    const connection = simulator.accept({
      write: (bytes) => socket.writable && socket.write(bytes, "latin1"),
      hangUp: () => socket.end(),
    });
    socket.setTimeout(idleCloseMs, () => socket.destroy());
    socket.on("data", (chunk) => connection.receive(chunk.toString("latin1")));
    socket.on("error", () => socket.destroy());
    socket.on("close", () => {
      sockets.delete(socket);
      connection.closed();
    });
  });
  await once(server.listen(port, host), "listening");
  return {
    port: (server.address() as AddressInfo).port,
    close() {
      for (const socket of sockets) socket.destroy();
      return new Promise((resolve) => server.close(() => resolve()));
    },
  };
}
