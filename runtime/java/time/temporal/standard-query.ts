import { defineClass } from "../../../core/define.ts";
import { JavaObject } from "../../lang/Object.ts";
import type { TemporalAccessor } from "./TemporalAccessor.ts";
import { TemporalQuery, type TemporalQueryLike } from "./TemporalQuery.ts";

export type QueryKind = "ZoneId" | "Chronology" | "Precision" | "Zone" | "ZoneOffset" | "LocalDate" | "LocalTime";
export type Answers = Partial<Record<QueryKind, unknown>>;

/** One of the queries of `TemporalQueries`. The value classes answer by its kind. */
export class StandardQuery<R> extends JavaObject implements TemporalQuery<R> {
  readonly kind: QueryKind;
  /** Works the answer out from fields. A query without one is answered only by the temporal itself. */
  readonly derive: ((temporal: TemporalAccessor) => R | null) | undefined;

  constructor(kind: QueryKind, derive?: (temporal: TemporalAccessor) => R | null) {
    super();
    this.kind = kind;
    this.derive = derive;
  }

  queryFrom(temporal: TemporalAccessor): R {
    return this.derive === undefined ? temporal.query<R>(this) : (this.derive(temporal) as R);
  }

  override toString(): string {
    return this.kind;
  }
}
defineClass(StandardQuery, "java.time.temporal.TemporalQueries$1", { implements: [TemporalQuery] });

/** Runs a query on a temporal whose `answer` gives what it knows of the standard ones. */
export function runQuery<R>(temporal: TemporalAccessor, query: TemporalQueryLike<R>, answer: Answers): R {
  if (!(query instanceof StandardQuery))
    return typeof query === "function" ? query(temporal) : query.queryFrom(temporal);
  return (answer[query.kind] ?? query.derive?.(temporal) ?? null) as R;
}
