import { defineClass } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { Exception } from "../lang/Exception.ts";
import { JavaIterable } from "../lang/Iterable.ts";
import { Throwable } from "../lang/Throwable.ts";
import { ArrayList } from "../util/ArrayList.ts";
import { Collections } from "../util/Collections.ts";
import type { JavaIterator } from "../util/Iterator.ts";

export interface SQLException extends JavaIterable<Throwable> {}
export class SQLException extends Exception implements JavaIterable<Throwable> {
  private readonly $state: string | null;
  private readonly $code: int;
  private $next: SQLException | null = null;

  constructor(first?: string | Throwable | null);
  constructor(reason: string | null, second: string | Throwable | null);
  constructor(reason: string | null, state: string | null, third: int | Throwable | null);
  constructor(reason: string | null, state: string | null, code: int, cause: Throwable | null);
  constructor(first?: string | Throwable | null, ...rest: (string | int | Throwable | null)[]) {
    super(
      first,
      rest.find((each) => each instanceof Throwable),
    );
    this.$state = rest.find((each) => typeof each === "string") ?? null;
    this.$code = rest.find((each) => typeof each === "number") ?? 0;
  }

  getSQLState(): string | null {
    return this.$state;
  }

  getErrorCode(): int {
    return this.$code;
  }

  getNextException(): SQLException | null {
    return this.$next;
  }

  setNextException(next: SQLException | null): void {
    if (this.$next) this.$next.setNextException(next);
    else this.$next = next;
  }

  /** Each exception of the chain, followed by its causes. */
  iterator(): JavaIterator<Throwable> {
    const all = new ArrayList<Throwable>();
    all.add(this);
    for (let cause = this.getCause(); cause; cause = cause.getCause()) all.add(cause);
    for (const later of this.getNextException() ?? []) all.add(later);
    return Collections.unmodifiableList(all).iterator();
  }
}
defineClass(SQLException, "java.sql.SQLException", { implements: [JavaIterable] });
