import type { Properties } from "../contract.js";
import type { Form } from "../lib/form.js";
import { facts } from "../lib/knowledge.js";
import { modelOf } from "../lib/projectors.js";
import { trimmed } from "../lib/text.js";
import { connectionOf } from "./config-fields.js";

/** Where a login would go. A rehearsal on the simulator leaves it as it is on the LAN port. */
export function destinationOf(properties: Properties): string {
  const model = modelOf(properties);
  const connection = model?.connections[connectionOf(properties) === "tcp" ? "tcp" : "lan"];
  const port = trimmed(properties.port) || connection?.port;
  const typed = trimmed(properties.host).toLowerCase();
  // Projector menus print 192.168.000.010, which the runtime reads as 192.168.0.10.
  const host = /^\d{1,3}(\.\d{1,3}){3}$/.test(typed) ? typed.split(".").map(Number).join(".") : typed;
  return [model?.make ?? trimmed(properties.model), host, port].join();
}

/**
 * Empties the password field while the dialog points at another host, port or make than the saved password is for.
 * The function that it returns tells whether that is so now.
 */
export function keepPasswordHome(form: Form): () => boolean {
  const field = form.input("password");
  const saved = field.value;
  const opened = form.properties;
  let typed = false;
  let withheld = false;
  field.addEventListener("input", () => {
    // Typing onto the stand-in for the stored password would make a wrong one of it.
    if (!typed && saved === "__PWRD__") field.value = field.value.replace(saved, "");
    typed = true;
    withheld = false;
  });
  form.watch(() => {
    if (typed || !saved) return;
    const { properties } = form;
    const sameConnection = facts() !== undefined || connectionOf(properties) === connectionOf(opened);
    withheld = !sameConnection || destinationOf(properties) !== destinationOf(opened);
    field.value = withheld ? "" : saved;
  });
  return () => withheld;
}
