import { defineClass } from "../../../core/define.ts";
import type { int, long } from "../../../core/primitives.ts";
import { blocking } from "../../../threads/in-place.ts";
import type { Steps } from "../../../threads/strand.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { JavaObject } from "../../lang/Object.ts";
import { Line } from "./line.ts";
import type { TimeUnit } from "./TimeUnit.ts";

export class CountDownLatch extends JavaObject {
  private $count: int;
  private readonly $line: Line = new Line(
    { describe: () => `for a CountDownLatch whose count is ${this.$count}` },
    () => this.$count === 0,
  );

  constructor(count: int) {
    super();
    if (count < 0) throw new IllegalArgumentException("count < 0");
    this.$count = count;
  }

  await(): void {
    blocking(this.await$());
  }

  *await$(): Steps<void> {
    yield* this.$line.acquire(undefined, "interruptibly");
  }

  await_long_TimeUnit(timeout: long, unit: TimeUnit): boolean {
    return blocking(this.await_long_TimeUnit$(timeout, unit));
  }

  await_long_TimeUnit$(timeout: long, unit: TimeUnit): Steps<boolean> {
    return this.$line.acquire(undefined, unit.toNanos(timeout));
  }

  countDown(): void {
    if (this.$count > 0 && --this.$count === 0) this.$line.serve();
  }

  getCount(): long {
    return BigInt(this.$count);
  }

  override toString(): string {
    return `${super.toString()}[Count = ${this.$count}]`;
  }
}
defineClass(CountDownLatch, "java.util.concurrent.CountDownLatch");
