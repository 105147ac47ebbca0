import { ProjectorError } from "../../errors";

export const MOST_BYTES = 5 * 1024 * 1024;
export const MOST_ROWS = 10_000;

/** What is wrong with a file as a whole. */
export const unreadable = (message: string): ProjectorError => new ProjectorError("INVALID_VALUE", message);

export const tooLarge = (what: string): ProjectorError =>
  unreadable(`${what} is larger than 5 MB. Save only the list of projectors, or split it.`);
