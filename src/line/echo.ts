import { Timer } from "../clock";
import type { Dialect, Request } from "../protocols/protocol";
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

/** What is known of whether a line gives our own frames back. */
export class EchoHabit {
  /** Undefined until a query has shown it. */
  echoes: boolean | undefined;
  /** A copy of a change has come back, and nothing since has spoken against its being the acknowledgement. */
  private sawCopy = false;

  constructor(private readonly dialect: Dialect) {}

  /** A copy of the request may be its acknowledgement, and must not be filtered out. */
  copyMayAnswer({ kind }: Request): boolean {
    return this.dialect.acknowledgesByEcho === true && kind !== "query" && this.echoes !== true;
  }

  /** Few acknowledgements carry an address, so the first copy with one is in doubt even on a line that never echoed. */
  copyIsInDoubt(request: Request): boolean {
    const mayEcho = this.echoes === undefined || (request.address !== undefined && !this.sawCopy);
    return mayEcho && this.dialect.probes !== undefined && this.copyMayAnswer(request);
  }

  /** Until a query has told what that was, the next copy is in doubt too. */
  noteCopy(): void {
    this.sawCopy = true;
    this.echoes = undefined;
  }

  noteAcknowledgement(isCopy: boolean): void {
    this.sawCopy &&= isCopy;
  }

  noteEcho(): void {
    this.echoes = true;
    this.sawCopy = false;
  }

  /** After a silence it may be another cable, on which a copy is the acknowledgement. */
  doubt(): void {
    if (this.echoes) this.echoes = undefined;
  }
}
