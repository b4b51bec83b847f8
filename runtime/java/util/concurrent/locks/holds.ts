import type { int } from "../../../../core/primitives.ts";
import { giveWay } from "../../../../threads/scheduler.ts";
import { current, type Steps, type Strand } from "../../../../threads/strand.ts";
import { IllegalMonitorStateException } from "../../../lang/IllegalMonitorStateException.ts";
import { checkPatience, Line, type Patience, type Waiter } from "../line.ts";
import type { ConditionOwner } from "./condition-object.ts";

/** How many holds of each kind a thread asks for. */
export interface Claim {
  readonly writes: int;
  readonly reads: int;
}

export const WRITE: Claim = { writes: 1, reads: 0 };
export const READ: Claim = { writes: 0, reads: 1 };

/** Who holds a reentrant lock, and who waits for it. A `ReentrantLock` is one that is never read. */
export class Holds implements ConditionOwner {
  owner: Strand | undefined = undefined;
  writes: int = 0;
  reads: int = 0;
  readonly isFair: boolean;
  private readers: Map<Strand, int> | undefined = undefined;
  private readonly line: Line<Claim>;
  /**
   * Signalled threads that have not run yet. They take no place in line, so that a lock whose holders never suspend
   * is free whenever a thread asks for it.
   */
  private signalled: Set<Strand> | undefined = undefined;

  constructor(kind: string, isFair: boolean) {
    this.isFair = isFair;
    const holder = (): Strand | undefined => this.owner ?? (this.readers?.size === 1 ? this.firstReader() : undefined);
    const overtake = (strand: Strand): void => this.line.overtake(strand, (claim, heir) => this.revoke(claim, heir));
    this.line = new Line({ describe: () => `for a ${kind}`, holder, overtake }, (claim, strand) =>
      this.grant(claim, strand),
    );
  }

  get isHeld(): boolean {
    return this.owner === current.strand;
  }

  get ownWrites(): int {
    return this.isHeld ? this.writes : 0;
  }

  get ownReads(): int {
    return this.readers?.get(current.strand) ?? 0;
  }

  get queueLength(): int {
    return this.line.size + (this.signalled?.size ?? 0);
  }

  queue(): Pick<Waiter<Claim>, "strand" | "request">[] {
    return [...this.line.list(), ...Array.from(this.signalled ?? [], (strand) => ({ strand, request: WRITE }))];
  }

  grant({ writes, reads }: Claim, strand: Strand = current.strand): boolean {
    if (this.owner !== strand && (this.owner !== undefined || (writes > 0 && this.reads > 0))) return false;
    if (writes > 0) this.owner = strand;
    this.writes += writes;
    if (reads > 0) this.countReads(strand, reads);
    return true;
  }

  /** A new reader lets a waiting writer go first. */
  grantInTurn(claim: Claim): boolean {
    return (this.line.size === 0 || this.isReentry) && this.grant(claim);
  }

  *acquire(claim: Claim, patience: Patience): Steps<boolean> {
    checkPatience(patience);
    if (this.isFair && this.signalled?.size && !this.isReentry) yield* giveWay();
    return this.grantInTurn(claim) || (yield* this.line.wait(claim, patience));
  }

  releaseWrite(): void {
    if (!this.isHeld) throw new IllegalMonitorStateException();
    if (--this.writes > 0) return;
    this.owner = undefined;
    this.line.serve();
  }

  releaseRead(): void {
    if (this.ownReads === 0)
      throw new IllegalMonitorStateException("attempt to unlock read lock, not locked by current thread");
    this.countReads(current.strand, -1);
    this.line.serve();
  }

  releaseAll(): () => Steps<unknown> {
    const { strand } = current;
    const claim: Claim = { writes: this.writes, reads: this.reads };
    if (claim.reads > 0) this.countReads(strand, -claim.reads);
    this.writes = 1;
    this.releaseWrite();
    return () => {
      this.signalled?.delete(strand);
      return this.line.acquire(claim, "uninterruptibly", false);
    };
  }

  onSignal(strand: Strand): void {
    (this.signalled ??= new Set()).add(strand);
  }

  describe(): string {
    return this.owner ? `[Locked by thread ${this.owner.name}]` : "[Unlocked]";
  }

  private get isReentry(): boolean {
    return this.isHeld || this.ownReads > 0;
  }

  private revoke({ writes, reads }: Claim, strand: Strand): void {
    this.writes -= writes;
    if (this.writes === 0) this.owner = undefined;
    if (reads > 0) this.countReads(strand, -reads);
  }

  private firstReader(): Strand | undefined {
    return this.readers?.keys().next().value;
  }

  private countReads(strand: Strand, change: int): void {
    const readers = (this.readers ??= new Map());
    const count = (readers.get(strand) ?? 0) + change;
    if (count === 0) readers.delete(strand);
    else readers.set(strand, count);
    this.reads += change;
  }
}
