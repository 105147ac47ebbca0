import type { Dialect, Reply, Request } from "../protocols/protocol";

const MOST_REMEMBERED = 16;

type Address = string | undefined;

interface Debt {
  requests: Request[];
  /** Until then, a reply from this address could be taken for another address's. */
  suspectUntil: number;
  /** A probe that has drawn a value, which may have been an older request's. */
  answered?: Request | undefined;
}

/**
 * The requests whose replies may still come, on a line where a late reply can outlive its connection. A projector
 * answers in order, so a reply settles the earliest request that could have drawn it, and all before that one. Probes
 * are sent until nothing is owed: only then can the next reply be trusted.
 */
export class Ledger {
  private readonly debts = new Map<Address, Debt>();

  owes(address: Address): boolean {
    return this.debts.has(address);
  }

  add(request: Request, suspectUntil = 0): void {
    const debt = this.debts.get(request.address) ?? { requests: [], suspectUntil };
    debt.suspectUntil = Math.max(debt.suspectUntil, suspectUntil);
    debt.requests.push(request);
    // The oldest is the one that users sent; the rest are probes of a projector that stays silent.
    if (debt.requests.length > MOST_REMEMBERED) debt.requests.splice(1, 1);
    this.debts.set(request.address, debt);
  }

  clear(address: Address): void {
    this.debts.delete(address);
  }

  /** Whether the reply was owed by that address. */
  settle(address: Address, reply: Reply, dialect: Dialect): boolean {
    const debt = this.debts.get(address);
    const index = debt?.requests.findIndex((request) => dialect.answers(request, reply)) ?? -1;
    if (!debt || index < 0) return false;
    debt.requests.splice(0, index + 1);
    if (debt.requests.length === 0) this.clear(address);
    return true;
  }

  settleAny(reply: Reply, dialect: Dialect): boolean {
    return [...this.debts.keys()].some((address) => this.settle(address, reply, dialect));
  }

  /**
   * The probe to send, which is owed from now on. The first is the one that every power state answers. The second is
   * less like other replies, so it settles things sooner for whoever is `inHaste`.
   */
  takeProbe(address: Address, [first, second]: readonly [Request, Request], inHaste: boolean): Request | undefined {
    const debt = this.debts.get(address);
    if (!debt) return undefined;
    const secondIsQuicker = inHaste && !debt.requests.some(({ body }) => body === second.body);
    const takeSecond = debt.answered ? debt.answered.body === first.body : secondIsQuicker;
    const probe = { ...(takeSecond ? second : first), address };
    this.add(probe);
    return probe;
  }

  /** A probe has drawn a value and something is still owed. True the first time, when the other probe can tell more. */
  noteAnswer(probe: Request): boolean {
    const debt = this.debts.get(probe.address);
    if (!debt || debt.answered) return false;
    debt.answered = probe;
    return true;
  }

  /** A probe drew nothing. True where the one before it was answered: the backlog is gone, and this one was ignored. */
  noteSilence(probe: Request): boolean {
    const debt = this.debts.get(probe.address);
    if (!debt?.answered) return false;
    debt.answered = undefined;
    debt.requests = [probe];
    return true;
  }

  othersSuspectUntil(address: Address): number {
    let until = 0;
    for (const [other, debt] of this.debts) if (other !== address) until = Math.max(until, debt.suspectUntil);
    return until;
  }
}
