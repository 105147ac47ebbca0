import { textOf, type Value } from "../catalog/value";
import type { Member } from "./fleet";
import { faultsIn, settingsOf } from "./report";

type Labels = Readonly<Record<string, string>>;
type Sample = readonly [value: number, labels?: Labels];

interface Gauge {
  readonly help: string;
  /** None where the value is not known, so that a graph shows a gap and not a zero. */
  samples(status: Readonly<Partial<Record<string, Value>>>, member: Member): readonly Sample[];
}

const flag = (value: Value | undefined, on: Value): Sample[] => (value === undefined ? [] : [[Number(value === on)]]);

const amount = (value: Value | undefined, factor = 1): Sample[] =>
  typeof value === "number" ? [[value * factor]] : [];

const labelled = (label: string, value: Value | undefined): Sample[] =>
  value === undefined ? [] : [[1, { [label]: textOf(value) ?? "" }]];

const GAUGES: Readonly<Record<string, Gauge>> = {
  projector_up: { help: "1 where the projector answers.", samples: ({ online }) => flag(online, true) },
  projector_info: {
    help: "The projector's model and groups.",
    samples: (_status, member) => [[1, { model: settingsOf(member)?.model.name ?? "", groups: member.groups.join() }]],
  },
  projector_power_on: { help: "1 where it is on, and warmed up.", samples: ({ power }) => flag(power, "on") },
  projector_power_info: { help: "Its power state.", samples: ({ power }) => labelled("state", power) },
  projector_input_info: { help: "Its input.", samples: ({ input }) => labelled("input", input) },
  projector_signal: { help: "1 where its input has a signal.", samples: ({ signal }) => flag(signal, true) },
  projector_shutter_closed: {
    help: "1 where its shutter is closed.",
    samples: ({ shutter }) => flag(shutter, "closed"),
  },
  projector_lamp_runtime_seconds: {
    help: "Its lamp hours, in seconds.",
    samples: ({ lampHours }) => amount(lampHours, 3600),
  },
  projector_temperature_celsius: { help: "Its intake air.", samples: ({ temperature }) => amount(temperature) },
  projector_faults: {
    help: "How many faults it reports.",
    samples: ({ faults }) =>
      (faults === undefined ? [] : ["warning", "error"]).map((severity) => [
        faultsIn(faults).filter((fault) => fault.severity === severity).length,
        { severity },
      ]),
  },
};

const escaped = (text: string): string => text.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n");

function lineOf(metric: string, name: string, [value, labels]: Sample): string {
  const pairs = Object.entries({ name, ...labels }).map(([label, text]) => `${label}="${escaped(text)}"`);
  return `${metric}{${pairs.join()}} ${value}\n`;
}

/** Prometheus text, from what is known already. */
export function metricsOf(members: readonly Member[]): string {
  // A name may come once only, and an ID that is set to give no reply would be down for ever.
  const byName = new Map<string, Member>();
  for (const member of members) {
    const settings = settingsOf(member);
    if (settings ? settings.answers : !byName.has(member.name)) byName.set(member.name, member);
  }
  const known = [...byName.values()].map((member) => ({ member, status: member.status }));
  return Object.entries(GAUGES)
    .flatMap(([metric, gauge]) => [
      `# HELP ${metric} ${gauge.help}\n# TYPE ${metric} gauge\n`,
      ...known.flatMap(({ member, status }) =>
        gauge.samples(status, member).map((sample) => lineOf(metric, member.name, sample)),
      ),
    ])
    .join("");
}
