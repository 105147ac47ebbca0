import type { Cue } from "../../contract-console";
import { runJob } from "../../shared/jobs";
import { Operable } from "../parts/basics";
import { http } from "../state/http";
import { askNow, cues } from "../state/live";
import { told } from "../state/notices";
import { Store } from "../state/store";
import { clockTime, t } from "../state/text";

/** A second tap that comes sooner is a bounce of the first. */
const BOUNCE_MS = 500;

interface Call {
  readonly call: "arm" | "go";
  readonly time: number;
  readonly state: "running" | "armed" | "fired" | "failed";
}

/** The last call of each cue from this page. */
const calls = new Store<ReadonlyMap<string, Call>>(new Map());

async function callCue(id: string, call: Call["call"]): Promise<void> {
  const last = calls.value.get(id);
  const time = Date.now();
  if (last?.call === call && time - last.time < BOUNCE_MS) return;
  // Any go may have ended the arming of another cue.
  const others = [...calls.value].filter(([, { state }]) => call === "arm" || state !== "armed");
  calls.set(new Map(others).set(id, { call, time, state: "running" }));
  const job = await told(t("cue", { id }), runJob(http, "cue", { id, call }));
  const state = job?.failures.length !== 0 ? "failed" : call === "arm" ? "armed" : "fired";
  if (calls.value.get(id)?.time === time) calls.set(new Map(calls.value).set(id, { call, time, state }));
  askNow();
}

function CueRow({ id, names }: Cue) {
  const last = calls.value.get(id);
  return (
    <li class={`panel cue ${last?.state ?? ""}`}>
      <b>{id}</b>
      <p>
        {names.join(", ")}
        <small role="status">{last && t(last.state, { time: clockTime(last.time) })}</small>
      </p>
      <Operable class="buttons">
        {(["arm", "go"] as const).map((call) => (
          <button class={call} aria-label={`${t(call)} ${id}`} onClick={() => void callCue(id, call)}>
            {t(call)}
          </button>
        ))}
      </Operable>
    </li>
  );
}

export function CuesPage() {
  if (cues.value.length === 0) return <p class="empty">{t("noCues")}</p>;
  return (
    <ol class="cues">
      {cues.value.map((cue) => (
        <CueRow key={cue.id} {...cue} />
      ))}
    </ol>
  );
}
