import type { Request } from "express";
import type { NodeAPI } from "node-red";
import { isRecord, textOf } from "../../src/catalog/value";
import { Projector } from "../../src/projector/projector";
import { listSerialPorts } from "../../src/transport/serial";
import { fleet } from "../lib/fleet";
import { ConnectionTest } from "./connection-test";
import { withEnvironment } from "./environment";
import { facts } from "./facts";
import { resultOf } from "./interview";
import { bodyOf, DEPLOY, READ, Refusal, type Route } from "./route";

const connectionTest = new ConnectionTest(fleet);

async function test(request: Request, RED: NodeAPI): Promise<unknown> {
  const { id, z, properties, insist } = bodyOf(request);
  if (!isRecord(properties)) throw new Refusal(400, "Send the projector's properties.");
  try {
    const resolved = withEnvironment(RED, textOf(z) ?? "", properties);
    return await connectionTest.run({ id: textOf(id) ?? "", properties: resolved, insist: insist === true });
  } catch (error) {
    return resultOf(error);
  }
}

/** Null where it is not deployed, lists none, or cannot tell now. */
async function ownInputs({ params }: Request): Promise<unknown> {
  const projector = fleet.get(String(params.id))?.condition;
  if (!(projector instanceof Projector) || projector.isOffline) return null;
  const command = projector.settings.model.catalog.inputNames;
  return command
    ? projector.query(command.name).then(
        ({ value }) => value,
        () => null,
      )
    : null;
}

/** What the dialogs ask about projectors. */
export const SETUP_ROUTES: readonly Route[] = [
  { method: "get", path: "models", permissions: READ, answer: facts },
  { method: "get", path: "serial-ports", permissions: READ, answer: listSerialPorts },
  { method: "get", path: "projectors/:id/inputs", permissions: READ, answer: ownInputs },
  { method: "post", path: "test", permissions: DEPLOY, answer: test },
];
