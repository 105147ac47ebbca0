import type { Device, Outcome, Responder, ResponderOptions, Turn } from "../responder";
import { frameOf, FrameSplitter, KIND, type Frame } from "./frame";
import { resultData } from "./replies";
import { ASPECTS, codesOf, LIGHT_MODES, nameOf, SIMULATED_MODEL, type SeriesCodes } from "./series";

const REFUSALS = { unknown: "0000", parameter: "0100", state: "020D", busy: "020E" };
/** Projector ID 1, and a model code. */
const IDS = 0x0110;

const QUIRKS = { "fails-inside-success": "a change that has a result reports failure there, in a success frame" };

const BY_SERIES: readonly (readonly [RegExp, SeriesCodes])[] = [
  [/^(0310180000)(..)00$/, ASPECTS],
  [/^(03B107)(..)$/, LIGHT_MODES],
];

/** The catalog has a name where the code depends on the series, and a slot where the profile is chosen beforehand. */
function asInCatalog(device: Device, body: string): string {
  if (body.startsWith("021F")) return `${body} ${Number(device.valueOf("lensProfile"))}`;
  for (const [shape, table] of BY_SERIES) {
    const [, start, code = ""] = shape.exec(body) ?? [];
    if (start) return start + (nameOf(codesOf(table, SIMULATED_MODEL), code) ?? code);
  }
  return body;
}

function handle(device: Device, body: string, quirks: ReadonlySet<string>): Outcome {
  const failure = quirks.has("fails-inside-success") ? resultData(body, true) : undefined;
  if (failure) return { reply: failure };
  const before = device.valueOf("input");
  const outcome = device.handle(asInCatalog(device, body));
  if (device.valueOf("input") !== before) {
    device.setValue("shutter", "open");
    device.setValue("audioMute", false);
  }
  return outcome;
}

export function responder([device]: readonly [Device, ...Device[]], { quirks }: ResponderOptions): Responder {
  const frames = new FrameSplitter([KIND.request]);

  const turn = ({ subject, data }: Frame): Turn => ({
    body: subject + data,
    respond(forced) {
      const outcome = forced ?? handle(device, subject + data, quirks);
      if ("refused" in outcome) return frameOf(KIND.refusal, subject, REFUSALS[outcome.refused], IDS);
      return frameOf(KIND.success, subject, outcome.reply ?? resultData(subject + data) ?? "", IDS);
    },
  });

  return { greeting: "", quirks: QUIRKS, receive: (bytes) => frames.push(bytes).map(turn) };
}
