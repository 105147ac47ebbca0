import type { Route } from "../line/pool";
import { strangerGreeting } from "../protocols/models";
import { Simulator } from "../simulator/simulator";
import { serialTransport } from "../transport/serial";
import { tcpTransport } from "../transport/tcp";
import type { OpenTransport } from "../transport/transport";
import type { Settings } from "./settings";

function portName({ port }: Settings): string | undefined {
  if (port.connection === "simulator") return undefined;
  if (port.connection === "serial") return port.path;
  return `${port.host.includes(":") ? `[${port.host}]` : port.host}:${port.port}`;
}

function transportOf({ port, model, address }: Settings): OpenTransport {
  if (port.connection === "serial") return serialTransport(port);
  if (port.connection !== "simulator") return tcpTransport(port.host, port.port);
  return new Simulator({
    ...port,
    model,
    id: address === model.make.ids?.all ? undefined : address,
  }).transport();
}

/** The way to a projector's port. Tests pass a transport of their own. */
export function routeOf(settings: Settings, open?: OpenTransport): Route {
  const { model, port, login, timeoutMs } = settings;
  const { make } = model;
  const framing = model.framing(port.connection);
  const network = "host" in port;
  const key = portName(settings);
  return {
    key,
    shared: {
      make: make.name,
      connection: port.connection,
      ...(port.connection === "serial" && { "baud rate": port.baudRate, parity: port.parity }),
      ...(make.logins[port.connection] && {
        login: JSON.stringify([make.defaultUsername && login.username, login.password]),
      }),
    },
    endpoint: () => ({
      label: key ?? "the simulator",
      network,
      timeoutMs,
      open: open ?? transportOf(settings),
      dialect: make.dialect(framing, login, network),
      stranger: (firstBytes) => strangerGreeting(make, framing, firstBytes),
    }),
  };
}
