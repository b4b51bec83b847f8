import { defineClass } from "../../../core/define.ts";
import type { int, long } from "../../../core/primitives.ts";
import { blocking } from "../../../threads/in-place.ts";
import type { Steps } from "../../../threads/strand.ts";
import { invoke } from "../../../threads/twins.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { IllegalStateException } from "../../lang/IllegalStateException.ts";
import { JavaObject } from "../../lang/Object.ts";
import { Line, type Patience } from "./line.ts";
import { TimeoutException } from "./TimeoutException.ts";
import type { TimeUnit } from "./TimeUnit.ts";

const MAX_PARTIES = 0xffff;
const MAX_PHASE = 2 ** 31 - 1;
const TERMINATED = 1 << 31;

/** A phaser with parties is one party of its parent. The root has the phase and the waiters of the whole tree. */
export class Phaser extends JavaObject {
  private readonly $parent: Phaser | null;
  private readonly $root: Phaser;
  private $phase: int = 0;
  private $parties: int = 0;
  private $arrivals: int = 0;
  /** The phase in which those parties arrived. */
  private $arrivalPhase: int = 0;
  private readonly $line: Line<int> = new Line(
    { describe: () => `for a Phaser that ${this.$arrived} of ${this.$parties} parties have reached` },
    (phase) => phase !== this.$phase,
  );

  constructor(parties?: int);
  constructor(parent: Phaser | null, parties?: int);
  constructor(first: int | Phaser | null = null, second: int = 0) {
    super();
    const [parent, parties] = typeof first === "number" ? [null, first] : [first, second];
    if (parties < 0 || parties > MAX_PARTIES) throw new IllegalArgumentException("Illegal number of parties");
    this.$parent = parent;
    this.$root = parent?.$root ?? this;
    if (parties > 0) parent?.$register(1);
    this.$parties = parties;
  }

  register(): int {
    return this.$register(1);
  }

  bulkRegister(parties: int): int {
    if (parties < 0) throw new IllegalArgumentException();
    return parties === 0 ? this.getPhase() : this.$register(parties);
  }

  arrive(): int {
    return blocking(this.$arrive(false));
  }

  arriveAndDeregister(): int {
    return blocking(this.$arrive(true));
  }

  arriveAndAwaitAdvance(): int {
    return blocking(this.arriveAndAwaitAdvance$());
  }

  *arriveAndAwaitAdvance$(): Steps<int> {
    const phase = yield* this.$arrive(false);
    // The party that ends the phase gets the next number even if that terminates the phaser.
    if (phase >= 0 && this.getPhase() !== phase && this.getPhase() !== (phase | TERMINATED))
      return this.getPhase() & MAX_PHASE;
    return yield* this.$await(phase, "uninterruptibly");
  }

  awaitAdvance(phase: int): int {
    return blocking(this.awaitAdvance$(phase));
  }

  awaitAdvance$(phase: int): Steps<int> {
    return this.$await(phase, "uninterruptibly");
  }

  awaitAdvanceInterruptibly(phase: int): int {
    return blocking(this.awaitAdvanceInterruptibly$(phase));
  }

  awaitAdvanceInterruptibly$(phase: int): Steps<int> {
    return this.$await(phase, "interruptibly");
  }

  awaitAdvanceInterruptibly_int_long_TimeUnit(phase: int, timeout: long, unit: TimeUnit): int {
    return blocking(this.awaitAdvanceInterruptibly_int_long_TimeUnit$(phase, timeout, unit));
  }

  awaitAdvanceInterruptibly_int_long_TimeUnit$(phase: int, timeout: long, unit: TimeUnit): Steps<int> {
    return this.$await(phase, unit.toNanos(timeout));
  }

  forceTermination(): void {
    this.$root.$enter(this.getPhase() | TERMINATED);
  }

  getPhase(): int {
    return this.$root.$phase;
  }

  getRegisteredParties(): int {
    return this.$parties;
  }

  getArrivedParties(): int {
    return this.$arrived;
  }

  getUnarrivedParties(): int {
    return this.$parties - this.$arrived;
  }

  getParent(): Phaser | null {
    return this.$parent;
  }

  getRoot(): Phaser {
    return this.$root;
  }

  isTerminated(): boolean {
    return this.getPhase() < 0;
  }

  onAdvance(_phase: int, registeredParties: int): boolean {
    return registeredParties === 0;
  }

  override toString(): string {
    return super.toString() + this.$describe();
  }

  private get $arrived(): int {
    return this.$arrivalPhase === (this.getPhase() & MAX_PHASE) ? this.$arrivals : 0;
  }

  private $describe(): string {
    return `[phase = ${this.getPhase()} parties = ${this.$parties} arrived = ${this.$arrived}]`;
  }

  private $register(parties: int): int {
    if (parties > MAX_PARTIES - this.$parties)
      throw new IllegalStateException(
        `Attempt to register more than ${MAX_PARTIES} parties for ${super.toString()}${this.$describe()}`,
      );
    // Once all have arrived, a newcomer belongs to the next phase.
    while (this.getPhase() >= 0 && this.$parties > 0 && this.$arrived === this.$parties)
      blocking(this.$await(this.getPhase(), "uninterruptibly"));
    if (this.$parties === 0) this.$parent?.$register(1);
    if (this.getPhase() >= 0) this.$parties += parties;
    return this.getPhase();
  }

  private *$arrive(isLeaving: boolean): Steps<int> {
    const phase = this.getPhase();
    if (phase < 0) return phase;
    if (this.$arrived === this.$parties)
      throw new IllegalStateException(
        `Attempted arrival of unregistered party for ${super.toString()}${this.$describe()}`,
      );
    this.$arrivals = this.$arrived + (isLeaving ? 0 : 1);
    this.$arrivalPhase = phase;
    if (isLeaving) this.$parties--;
    if (this.$arrivals < this.$parties) return phase;
    if (this.$parent) return yield* this.$parent.$arrive(this.$parties === 0);
    const isLast = yield* invoke(this as Phaser, "onAdvance", phase, this.$parties);
    if (this.$phase !== phase) return phase;
    const next = (phase + 1) & MAX_PHASE;
    // The parties of the last phase stay arrived.
    if (isLast) this.$arrivalPhase = next;
    this.$enter(isLast ? next | TERMINATED : next);
    return phase;
  }

  private $enter(phase: int): void {
    this.$phase = phase;
    this.$line.serve();
  }

  private *$await(phase: int, patience: Patience): Steps<int> {
    if (phase < 0) return phase;
    if (phase === this.getPhase() && !(yield* this.$root.$line.acquire(phase, patience))) throw new TimeoutException();
    return this.getPhase();
  }
}
defineClass(Phaser, "java.util.concurrent.Phaser");
