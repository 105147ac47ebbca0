import type { Value } from "../catalog/value";
import { pastedBytes } from "../protocols/pasted";
import type { Reply, Request } from "../protocols/protocol";
import { changeOf, type Change } from "./change";
import type { Result } from "./driver";
import { isRepeatable } from "./setting";
import type { Settings } from "./settings";
import { HIDDEN, holdsSecret } from "./trace";

/** A raw request. Where the catalog knows it, it is ordered, retried and shown like the change that it is. */
export interface Raw {
  readonly request: Request;
  readonly change: Change | undefined;
}

/** Throws `INVALID_VALUE`. */
export function checkRaw({ model: { make, catalog }, address: own }: Settings, input: unknown): Raw {
  const pasted = make.readRaw(pastedBytes(input));
  // A pasted frame keeps its own address, where frames carry one.
  const address = own === undefined ? undefined : (pasted.address ?? own);
  const meaning = catalog.identify(pasted.body);
  const known = meaning?.action !== "get" && meaning?.valid ? meaning : undefined;
  const kind = meaning?.action === "get" ? "query" : known ? "change" : pasted.kind;
  const repeatable = kind === "query" || (known !== undefined && isRepeatable(known));
  const { timeoutMs } = (meaning?.action === "get" ? meaning.query : meaning?.change) ?? {};
  const change = known && {
    ...changeOf(known.command, known.action, known.value),
    key: `${address ?? ""}${pasted.body}`,
  };
  return { request: { ...pasted, address, kind, repeatable, timeoutMs }, change };
}

export function rawResult({ model }: Settings, request: Request, reply: Reply | undefined): Result<Value | Buffer> {
  const value = !reply ? true : holdsSecret(model, request.body) ? HIDDEN : model.make.rawResult(reply);
  return { value, request, reply };
}
