import { randomUUID } from "node:crypto";
import type { Request } from "express";
import type { Live, Unit } from "../../../resources/contract-console";
import { isRecord, textOf } from "../../../src/catalog/value";
import type { Member } from "../../../src/fleet/fleet";
import { Projector } from "../../../src/projector/projector";
import { cues } from "../../lib/cues";
import { fleet } from "../../lib/fleet";
import { troubleOf } from "../live";
import { WRITE } from "../route";

/** A deploy begins a new era, in which every page needs the whole fleet again. */
let era: string | undefined;
let changes = 0;
const changedAt = new WeakMap<Member, number>();

const endEra = (): void => void (era = undefined);
fleet.on("joined", endEra).on("left", endEra);
fleet.on("change", (member) => changedAt.set(member, ++changes));
cues.on("change", endEra);

function unitOf({ id, name, groups, condition, problem, status }: Member): Unit {
  const settings = condition instanceof Projector ? condition.settings : undefined;
  const model = settings?.model.name;
  const kind = settings && `${settings.model.family.title} ${settings.model.name}`;
  return { id, name, groups, model, kind, status, problem: problem && troubleOf(problem) };
}

/** Only for what the page offers: each route has Node-RED check its own permission. */
function userOf(request: Request): Pick<Live, "user" | "mayWrite"> {
  const { user, authInfo } = request as { user?: unknown; authInfo?: unknown };
  if (!isRecord(user) || !isRecord(authInfo)) return { mayWrite: true };
  const scopes = [authInfo.scope].flat();
  const mayWrite = ["*", "write", "*.write", ...WRITE].some((scope) => scopes.includes(scope));
  return { user: textOf(user.username) ?? "", mayWrite };
}

/** The page asks a few times a second, so its login is checked each time. Looking sends nothing to a projector. */
export function updates(request: Request): Live {
  era ??= randomUUID();
  const [knownEra, known] = textOf(request.query.since)?.split("/") ?? [];
  const whole = knownEra !== era;
  const members = fleet.members.filter((member) => whole || (changedAt.get(member) ?? 0) > Number(known));
  return {
    revision: `${era}/${changes}`,
    time: Date.now(),
    ...userOf(request),
    changed: members.map(unitOf),
    cues: whole ? cues.list() : undefined,
  };
}
