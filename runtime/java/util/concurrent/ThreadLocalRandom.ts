import { defineClass } from "../../../core/define.ts";
import type { long } from "../../../core/primitives.ts";
import { UnsupportedOperationException } from "../../lang/UnsupportedOperationException.ts";
import { Random } from "../Random.ts";

let instance: ThreadLocalRandom | undefined;

/** No program can seed it, so any sequence will do. */
export class ThreadLocalRandom extends Random {
  private constructor() {
    super();
  }

  static current(): ThreadLocalRandom {
    return (instance ??= new ThreadLocalRandom());
  }

  override setSeed(seed: long): void {
    if (instance !== undefined) throw new UnsupportedOperationException();
    super.setSeed(seed);
  }
}
defineClass(ThreadLocalRandom, "java.util.concurrent.ThreadLocalRandom");
