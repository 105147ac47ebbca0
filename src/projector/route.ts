import { isIP } from "node:net";
import type { Route } from "../line/pool";
import { digest } from "../protocols/bytes";
import { strangerGreeting } from "../protocols/models";
import { Simulator } from "../simulator/simulator";
import { hostAndPort, locateSerial, locateSocket, serialKey, socketKey } from "../transport/address";
import { serialTransport } from "../transport/serial";
import { tcpTransport } from "../transport/tcp";
import type { OpenTransport } from "../transport/transport";
import type { Port, Settings } from "./settings";

/** The same for every spelling of a port. A simulator has none. */
function portKey(port: Port): string | undefined {
  if (port.connection === "simulator") return undefined;
  return port.connection === "serial" ? serialKey(port.path) : socketKey(port.host, port.port);
}

function locatorOf(port: Port): Route["locate"] {
  if (port.connection === "serial") return () => locateSerial(port.path);
  if (port.connection === "simulator" || isIP(port.host) || port.host === "localhost") return undefined;
  return () => locateSocket(port.host, port.port);
}

/** As messages name it. */
export function labelOf(port: Port): string {
  if (port.connection === "simulator") return "the simulator";
  return port.connection === "serial" ? port.path : hostAndPort(port.host, port.port);
}

function transportOf({ name, port, model, address }: Settings): OpenTransport {
  if (port.connection === "serial") return serialTransport(port);
  if (port.connection !== "simulator") return tcpTransport(port.host, port.port);
  return new Simulator({
    ...port,
    model,
    serialNumber: `SIM${digest("md5", name).slice(0, 6).toUpperCase()}`,
    id: address === model.make.ids?.all ? undefined : address,
  }).transport();
}

/** The way to a projector's port. Tests pass a transport of their own. */
export function routeOf(settings: Settings, open?: OpenTransport): Route {
  const { model, port, login, timeoutMs } = settings;
  const { make } = model;
  const framing = model.framing(port.connection);
  const network = "host" in port;
  return {
    key: portKey(port),
    locate: open ? undefined : locatorOf(port),
    shared: {
      make: make.name,
      connection: port.connection,
      ...(port.connection === "serial" && { "baud rate": port.baudRate, parity: port.parity }),
      ...(make.logins[port.connection] && {
        login: JSON.stringify([make.defaultUsername && login.username, login.password]),
      }),
    },
    endpoint: () => ({
      label: labelOf(port),
      network,
      timeoutMs,
      open: open ?? transportOf(settings),
      dialect: make.dialect(framing, login, network),
      stranger: (firstBytes) => strangerGreeting(make, framing, firstBytes),
    }),
  };
}
