/** A channel flickers where it asks to open within these times of its last opening, or of the one before. */
export const FLICKER_MS = {
  opening: [500, 2500],
  /** It only may open, so a wrong choice can be corrected at once. */
  input: [0, 2500],
};
/** A channel that flickers must stand this long before it is believed. */
const STEADY_MS = 1000;

/** Keeps a shutter from chattering. It holds back only openings, and only while their channel flickers. */
export class Damper {
  /** The earliest time for the opening that the channel last asked for. */
  opensAt = 0;
  /** When it asked, the latest first. */
  private asked: readonly number[] = [];

  ask(time: number, flickerMs: readonly number[]): void {
    const flickers = flickerMs.some((ms, index) => time - (this.asked[index] ?? -Infinity) < ms);
    this.opensAt = flickers ? time + STEADY_MS : 0;
    this.asked = [time, ...this.asked].slice(0, flickerMs.length);
  }
}
