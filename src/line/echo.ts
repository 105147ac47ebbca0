import { Timer } from "../clock";
import type { Bytes } from "../transport/transport";

/** The rest of an echo follows its start within this time. */
const REST_MS = 100;

/** Takes our own frame out of what comes back, as it does from a half-duplex adapter or a looped cable. */
export class EchoFilter {
  private frame = "";
  private held = "";
  private shortest = 1;
  private readonly timer = new Timer();

  constructor(
    private readonly pass: (bytes: Bytes) => void,
    private readonly onEcho: () => void,
  ) {}

  /** Where an echo is unlikely, a reply that happens to end in the frame's first byte is not held up. */
  expect(frame: Bytes, likely: boolean): void {
    this.stop();
    this.frame = frame;
    this.shortest = likely ? 1 : 2;
  }

  receive(bytes: Bytes): void {
    const { frame } = this;
    const all = this.held + bytes;
    this.stop();
    const start = frame ? all.indexOf(frame) : -1;
    if (start >= 0) {
      this.frame = "";
      this.onEcho();
      this.passOn(all.slice(0, start) + all.slice(start + frame.length));
      return;
    }
    let length = Math.min(all.length, frame.length - 1);
    while (length >= this.shortest && !all.endsWith(frame.slice(0, length))) length--;
    if (length >= this.shortest) {
      const held = (this.held = all.slice(-length));
      this.timer.start(REST_MS, () => {
        this.held = "";
        this.passOn(held);
      });
    }
    this.passOn(all.slice(0, all.length - this.held.length));
  }

  stop(): void {
    this.held = "";
    this.timer.stop();
  }

  private passOn(bytes: Bytes): void {
    if (bytes) this.pass(bytes);
  }
}
