/** A weight, and what to build if it is drawn. A weight of 0 or `false` rules the option out. */
export type Option<T> = readonly [weight: number | false, build: () => T];

/** All the choices behind one program. The same seed gives the same program on any machine. */
export class Random {
  private state: number;
  private names = 0;

  constructor(seed: number) {
    this.state = scramble(seed);
  }

  below(limit: number): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    return Math.floor(((scramble(this.state) >>> 0) / 2 ** 32) * limit);
  }

  between(min: number, max: number): number {
    return min + this.below(max - min + 1);
  }

  percent(chance: number): boolean {
    return this.below(100) < chance;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }

  /** Each item with the given chance, in order. */
  subset<T>(items: readonly T[], chance: number): T[] {
    return items.filter(() => this.percent(chance));
  }

  shuffled<T>(items: readonly T[]): T[] {
    const rest = [...items];
    return items.map(() => rest.splice(this.below(rest.length), 1)[0]);
  }

  repeat<T>(min: number, max: number, build: (index: number) => T): T[] {
    return Array.from({ length: this.between(min, max) }, (_, index) => build(index));
  }

  choose<T>(...options: readonly Option<T>[]): T {
    let ticket = this.below(options.reduce((sum, [weight]) => sum + Number(weight), 0));
    return options.find(([weight]) => (ticket -= Number(weight)) < 0)![1]();
  }

  /** A name that the program has not used. */
  name(prefix: string): string {
    return `${prefix}${this.names++}`;
  }
}

function scramble(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}
