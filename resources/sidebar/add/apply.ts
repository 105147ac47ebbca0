// Adds and updates many config nodes as one step of the editor's history.
import type { Properties } from "../../contract.js";
import { blankProperties, TYPE } from "./nodes.js";

export interface Login {
  readonly username?: string;
  readonly password?: string;
}

/** As the editor keeps them on a node until the next deploy. Without a `password`, the stored one stays. */
interface Credentials extends Login {
  readonly has_password?: boolean;
}

export interface Change {
  /** Absent for a new projector. */
  readonly node?: EditorNode;
  readonly properties: Properties;
  readonly login?: Login | undefined;
  /** It gets another host, port or make, where its stored password must not follow. */
  readonly moves?: boolean;
}

interface Edit {
  redo(): void;
  undo(): void;
}

const NO_PASSWORD: Credentials = { password: "", has_password: false };

const withLogin = (old: Credentials, login: Login = {}): Credentials => ({
  ...old,
  ...login,
  ...(login.password && { has_password: true }),
});

async function credentialsOf(node: EditorNode): Promise<Credentials> {
  const known = (node.credentials ?? (await $.getJSON(`credentials/${TYPE}/${node.id}`))) as Credentials;
  // Node-RED deploys only what differs from the copy in `_`.
  return Object.fromEntries(Object.entries(known).filter(([key]) => key !== "_"));
}

function put(node: EditorNode, properties: Properties): void {
  Object.assign(node, properties);
  RED.editor.validateNode(node);
  RED.events.emit("nodes:change", node);
}

async function editOf(node: EditorNode, { properties, login, moves }: Change): Promise<Edit> {
  const old = Object.fromEntries([...Object.keys(properties), "changed"].map((name) => [name, node[name]]));
  const edit = { redo: () => put(node, { ...properties, changed: true }), undo: () => put(node, old) };
  if (!login && !moves) return edit;

  let before = await credentialsOf(node);
  const after = withLogin({ ...before, ...(moves && NO_PASSWORD) }, login);
  return {
    redo() {
      node.credentials = { ...after };
      edit.redo();
    },
    undo() {
      // A deploy since then has stored the password of the new host, and that must not follow either.
      const deployed = (node.credentials as Credentials | undefined)?.password !== after.password;
      if (moves && deployed && before.password === undefined) before = { ...before, ...NO_PASSWORD };
      node.credentials = { ...before };
      edit.undo();
    },
  };
}

function add({ properties, login }: Change): string {
  const id = RED.nodes.id();
  const node = { ...blankProperties(), ...properties, id, type: TYPE, _def: RED.nodes.getType(TYPE), users: [] };
  // The runtime has checked it, so the editor need not do so for each of thousands.
  RED.nodes.add({ ...node, changed: true, valid: true, ...(login && { credentials: withLogin({}, login) }) });
  return id;
}

let isHeld = false;

/** Node-RED redraws its whole list of config nodes for each that an undo removes, which takes minutes for a campus. */
function holdConfigList({ type }: EditorNode): void {
  if (isHeld || type !== TYPE) return;
  const list: { refresh: () => void } = RED.sidebar.config;
  const { refresh } = list;
  isHeld = true;
  list.refresh = () => undefined;
  queueMicrotask(() => {
    isHeld = false;
    list.refresh = refresh;
    list.refresh();
  });
}

/** Nothing is deployed, and one undo takes all of it back. */
export async function apply(changes: readonly Change[]): Promise<void> {
  const edits = await Promise.all(changes.flatMap((change) => (change.node ? editOf(change.node, change) : [])));
  const dirty = RED.nodes.dirty();
  const nodes = changes.filter(({ node }) => !node).map(add);
  for (const edit of edits) edit.redo();
  // Node-RED undoes an "add" and redoes it as the undoing of a "delete".
  const callback = ({ t }: { t: string }): void => edits.forEach((edit) => (t === "add" ? edit.undo() : edit.redo()));
  RED.events.off("nodes:remove", holdConfigList);
  RED.events.on("nodes:remove", holdConfigList);
  RED.history.push({ t: "add", nodes, dirty, callback });
  RED.nodes.dirty(true);
  RED.sidebar.config.refresh();
  RED.view.redraw();
}
