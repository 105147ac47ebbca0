// The part of Node-RED's editor API that this package uses.

/** A node or a flow in the editor, with its properties. */
interface EditorNode {
  readonly id: string;
  readonly type: string;
  readonly z?: string;
  [property: string]: unknown;
}

interface SidebarTab {
  id: string;
  label: string;
  name: string;
  iconClass: string;
  content: HTMLElement;
  enableOnEdit: boolean;
  action: string;
}

interface EditorTray {
  title: string;
  width: number;
  buttons: { id: string; text: string; class?: string; click(): void }[];
  open(tray: JQuery): void;
  close(): void;
}

interface HistoryEvent {
  t: string;
  nodes: string[];
  dirty: boolean;
  callback(undone: HistoryEvent): void;
}

declare const RED: {
  _(key: string, options?: { defaultValue: string }): string;
  actions: { add(name: string, action: () => void): void; remove(name: string): void };
  editor: {
    validateNode(node: EditorNode): void;
    editConfig(property: string, type: string, id: string, prefix: string): void;
  };
  events: {
    on(name: string, listener: (node: EditorNode) => void): void;
    off(name: string, listener: (node: EditorNode) => void): void;
    emit(name: string, node: EditorNode): void;
  };
  history: { push(event: HistoryEvent): void };
  nodes: {
    id(): string;
    add(node: EditorNode): void;
    dirty(dirty?: boolean): boolean;
    getType(type: string): { defaults: Record<string, { value?: unknown }> };
    subflow(id: string): EditorNode | undefined;
    node(id: string): EditorNode | null | undefined;
    workspace(id: string): EditorNode | undefined;
    eachConfig(visit: (node: EditorNode) => void): void;
    eachNode(visit: (node: EditorNode) => void): void;
  };
  notify(html: string, type: string): void;
  sidebar: {
    config: { refresh(): void };
    addTab(tab: SidebarTab): void;
    removeTab(id: string): void;
    show(id: string): void;
  };
  state: { DEFAULT: number; EDITING: number };
  tray: { show(tray: EditorTray): void; close(): void };
  user: { hasPermission(permission: string): boolean };
  view: { redraw(): void; state(state: number): void };
};
