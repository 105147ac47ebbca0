import { hasCode } from "../../src/errors";
import { Refusal } from "./route";

/** What the user got wrong is status 400, and no failure of ours. */
export async function refusingBadInput<T>(work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw hasCode(error, "INVALID_VALUE") ? new Refusal(400, error.message) : error;
  }
}
