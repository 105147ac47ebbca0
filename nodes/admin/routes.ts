import type { Request, RequestHandler, Response } from "express";
import type { NodeAPI } from "node-red";
import { isList } from "../../src/catalog/value";
import { messageOf } from "../../src/errors";
import { Projector } from "../../src/projector/projector";
import { traceOf } from "../../src/projector/trace";
import { fleet } from "../lib/fleet";
import { commandsOf } from "./command-facts";
import { isButton, liveView, press } from "./live";
import { objectionTo } from "./objections";
import { bodyOf, Content, memberOf, modelsOf, READ, Refusal, WRITE, type Route } from "./route";
import { BRIDGE_ROUTES } from "./bridge-routes";
import { CONSOLE_ROUTES } from "./console/routes";
import { INVENTORY_ROUTES } from "./inventory-routes";
import { SETUP_ROUTES } from "./setup-routes";

function check(request: Request): unknown {
  const { questions } = bodyOf(request);
  if (!isList(questions)) throw new Refusal(400, "Send a list of questions.");
  return questions.map(objectionTo);
}

function trace(request: Request): unknown {
  const projector = fleet.get(String(request.params.id))?.condition;
  return projector instanceof Projector ? traceOf(projector) : [];
}

function act(request: Request): unknown {
  const { button } = bodyOf(request);
  if (!isButton(button)) throw new Refusal(400, "There is no such button.");
  const member = memberOf(request);
  void press(member, button);
  return liveView(member);
}

export const ROUTES: readonly Route[] = [
  { method: "get", path: "commands", permissions: READ, answer: (request) => commandsOf(modelsOf(request)) },

  { method: "post", path: "check", permissions: READ, answer: check },

  { method: "get", path: "projectors", permissions: READ, answer: () => fleet.members.map(liveView) },
  { method: "get", path: "projectors/:id/trace", permissions: READ, answer: trace },
  { method: "post", path: "projectors/:id/press", permissions: WRITE, answer: act },
  ...SETUP_ROUTES,
  ...BRIDGE_ROUTES,
  ...INVENTORY_ROUTES,
];

function reply(response: Response, answer: unknown): void {
  if (answer instanceof Content) {
    if (answer.fileName) response.attachment(answer.fileName);
    response.type(answer.type).set("X-Frame-Options", "SAMEORIGIN").send(answer.body);
  } else response.json(answer);
}

export function addAdminRoutes(RED: NodeAPI): void {
  for (const route of [...ROUTES, ...CONSOLE_ROUTES]) {
    const guards = route.permissions.map((permission) => RED.auth.needsPermission(permission));
    const respond: RequestHandler = async (request, response) => {
      try {
        reply(response, await route.answer(request, RED));
      } catch (error) {
        response.status(error instanceof Refusal ? error.status : 500).json({ message: messageOf(error) });
      }
    };
    RED.httpAdmin[route.method](`/projector-admin/${route.path}`, ...guards, respond);
  }
}
