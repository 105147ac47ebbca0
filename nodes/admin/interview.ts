import type { TestOutcome, TestResult } from "../../resources/contract";
import { textOf } from "../../src/catalog/value";
import { REFUSALS, hasCode, ProjectorError, type ErrorCode } from "../../src/errors";
import type { Projector } from "../../src/projector/projector";

const OUTCOMES: Readonly<Partial<Record<ErrorCode, TestOutcome>>> = {
  BAD_CONFIG: "badSettings",
  OFFLINE: "unreachable",
  TIMEOUT: "noAnswer",
  BAD_REPLY: "garbled",
  AUTH_FAILED: "loginRefused",
};

export function resultOf(error: unknown): TestResult {
  if (!(error instanceof ProjectorError)) throw error;
  const { code, message: detail, circumstances } = error;
  if (circumstances.lockedMs !== undefined) return { outcome: "lockedOut", detail };
  if (circumstances.otherProtocol) return { outcome: "otherProtocol", detail };
  // A projector that says no has understood the question.
  return { outcome: hasCode(error, ...REFUSALS) ? "connected" : (OUTCOMES[code] ?? "interrupted"), detail };
}

async function modelOf(projector: Projector, power: string | undefined): Promise<string | undefined> {
  const query = projector.settings.model.catalog.find("model")?.get;
  if (!query || !(power === "on" || (power === "off" && query.standby))) return undefined;
  return projector.query("model").then(
    ({ value }) => textOf(value),
    () => undefined,
  );
}

/** Asks a projector for its power state and its model, and changes nothing. */
export async function interview(projector: Projector): Promise<TestResult> {
  try {
    const power = textOf((await projector.query("power")).value);
    return { outcome: "connected", power, model: await modelOf(projector, power) };
  } catch (error) {
    return resultOf(error);
  }
}
