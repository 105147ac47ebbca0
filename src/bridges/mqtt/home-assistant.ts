import { createHash } from "node:crypto";
import type { Value } from "../../catalog/value";
import type { Settings } from "../../projector/settings";
import type { StatusKey } from "../../projector/state";
import { DISCOVERY_PREFIX, type Publication, type Topics } from "./topics";

interface Entity {
  readonly id: string;
  readonly command: StatusKey;
  readonly component: "switch" | "select" | "sensor" | "binary_sensor";
  readonly name: string;
  /** A Jinja expression that makes the entity's state of `reading`, the command's value in the projector's state. */
  readonly state: string;
  readonly config?: Readonly<Record<string, string>>;
}

const ENTITIES: readonly Entity[] = [
  {
    id: "power",
    command: "power",
    component: "switch",
    name: "Power",
    state: "'on' if reading in ['on', 'warming'] else 'off'",
    config: { payload_on: "on", payload_off: "off", icon: "mdi:projector" },
  },
  {
    id: "shutter",
    command: "shutter",
    component: "switch",
    name: "Shutter closed",
    state: "reading",
    config: { payload_on: "closed", payload_off: "open", icon: "mdi:camera-iris" },
  },
  { id: "input", command: "input", component: "select", name: "Input", state: "reading" },
  {
    id: "lamp_hours",
    command: "lampHours",
    component: "sensor",
    name: "Lamp hours",
    state: "reading",
    config: { device_class: "duration", unit_of_measurement: "h", state_class: "total_increasing" },
  },
  {
    id: "temperature",
    command: "temperature",
    component: "sensor",
    name: "Temperature",
    state: "reading",
    config: { device_class: "temperature", unit_of_measurement: "°C", state_class: "measurement" },
  },
  {
    id: "problem",
    command: "faults",
    component: "binary_sensor",
    name: "Problem",
    state: "'ON' if reading else 'OFF'",
    config: { device_class: "problem" },
  },
];

const slug = (text: string): string =>
  (
    text
      .normalize("NFKD")
      .replace(/\p{M}/gu, "")
      .toLowerCase()
      .match(/[a-z\d]+/g) ?? ["projector"]
  ).join("_");

/** "None" is Home Assistant's word for a state that is not known, as for what a projector cannot tell in standby. */
function templateOf({ command, state }: Entity, options: readonly Value[] | undefined): string {
  const known = options ? `value_json.get('${command}') in ${JSON.stringify(options)}` : `'${command}' in value_json`;
  return `{{ (${state.replace("reading", `value_json.${command}`)}) if ${known} else 'None' }}`;
}

/** The retained messages that make one projector a Home Assistant device. Without `inputs` it has no input list. */
export function discoveryOf(
  topics: Topics,
  name: string,
  { model, answers }: Pick<Settings, "model" | "answers">,
  inputs: readonly Value[],
): Publication[] {
  // A slug drops too much of a name to tell every projector on a broker apart.
  const hash = createHash("sha256").update(topics.of(name)).digest("hex").slice(0, 8);
  const deviceId = `${slug(topics.of(name))}_${hash}`;
  const device = { identifiers: [deviceId], name, model: model.name, manufacturer: model.make.name };

  return ENTITIES.flatMap((entity) => {
    const { id, component } = entity;
    const command = model.catalog.find(entity.command);
    const options = component === "select" ? inputs : undefined;
    const isControl = component === "switch" || component === "select";
    const isRead = answers && command?.get !== undefined;
    if (!command || !(isControl || isRead) || options?.length === 0) return [];
    const payload = {
      name: entity.name,
      unique_id: `${deviceId}_${id}`,
      default_entity_id: `${component}.${slug(name)}_${id}`,
      device,
      origin: { name: "node-red-contrib-projector" },
      availability: [{ topic: topics.of(name, "availability") }, { topic: topics.status }],
      availability_mode: "all",
      ...(isControl && { command_topic: topics.of(name, "set", command.name) }),
      ...(isRead && { state_topic: topics.of(name, "state"), value_template: templateOf(entity, options) }),
      ...(options && { options: [...options] }),
      ...entity.config,
    };
    return { topic: `${DISCOVERY_PREFIX}/${component}/${deviceId}/${id}/config`, payload, retain: true };
  });
}
