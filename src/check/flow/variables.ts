/** What is known of each variable at the current point of the code, and the rules for reading and writing one. */
import type { Report } from "../../diagnostics/diagnostic.ts";
import { finalAssigned, finalAssignedTwice, notEffectivelyFinal } from "../../diagnostics/java-flow.ts";
import { unassignedVariable } from "../../diagnostics/java-flow.ts";
import type { FinalUser } from "../../diagnostics/java-flow.ts";
import type { Span } from "../../syntax/source.ts";
import type { FieldSymbol, LocalSymbol } from "../symbols.ts";
import type { FieldAccess, LocalAccess } from "../tree.ts";

/** The variables that are definitely assigned and definitely unassigned (JLS §16), one bit each. */
export interface State {
  readonly assigned: bigint;
  readonly unassigned: bigint;
}

/** Everything holds where control cannot arrive. */
export const UNREACHED: State = { assigned: -1n, unassigned: -1n };

/** Stands for the variables that have a value wherever they are in scope: unassigned only where control cannot arrive. */
const UNREACHED_BIT = 1n;

export const join = (a: State, b: State): State =>
  a === b ? a : { assigned: a.assigned & b.assigned, unassigned: a.unassigned & b.unassigned };

/** A body that can use the locals around it only if they never change. Compared by identity. */
export interface Region {
  readonly kind: FinalUser;
}

interface Tracked {
  /** Zero for a variable that has a value wherever it is in scope. */
  readonly bit: bigint;
  readonly region: Region;
  readonly isBlank: boolean;
}

export const NO_FIELDS: ReadonlyMap<FieldSymbol, Tracked> = new Map();

export class Variables {
  state: State = { assigned: 0n, unassigned: 0n };
  /** The bit of the next variable. Bits are used again once their scope has ended. */
  nextBit = UNREACHED_BIT << 1n;
  /** Those assigned since the innermost `try` began. */
  touched = 0n;
  region: Region = { kind: "an inner class" };
  /** The blank final fields that must have a value before they are read here. */
  fields = NO_FIELDS;
  private readonly locals = new Map<LocalSymbol, Tracked>();
  private readonly changing = new Set<LocalSymbol>();
  private readonly captures: [LocalAccess, FinalUser][] = [];
  private readonly report: Report;

  constructor(report: Report) {
    this.report = report;
  }

  /** The bits of all the variables in scope. */
  get inScope(): bigint {
    return this.nextBit - 1n;
  }

  private allocate(): bigint {
    const bit = this.nextBit;
    this.nextBit <<= 1n;
    this.state = { assigned: this.state.assigned & ~bit, unassigned: this.state.unassigned | bit };
    return bit;
  }

  declare(symbol: LocalSymbol, isBlank: boolean): bigint {
    const bit = this.allocate();
    this.locals.set(symbol, { bit, region: this.region, isBlank });
    return bit;
  }

  declareAssigned(symbols: readonly LocalSymbol[]): void {
    for (const symbol of symbols) this.locals.set(symbol, { bit: 0n, region: this.region, isBlank: false });
  }

  /** Gives their bits. Only code directly in the current region may assign them. */
  declareFields(symbols: readonly FieldSymbol[]): bigint {
    const outer = this.inScope;
    const own = symbols.map(
      (symbol) => [symbol, { bit: this.allocate(), region: this.region, isBlank: true }] as const,
    );
    if (own.length > 0) this.fields = new Map([...this.fields, ...own]);
    return this.inScope & ~outer;
  }

  /** The fields can still be read once they have a value, but no longer assigned. */
  lockFields(): void {
    this.fields = new Map([...this.fields].map(([symbol, tracked]) => [symbol, { ...tracked, isBlank: false }]));
  }

  markAssigned(bits: bigint): void {
    const { assigned, unassigned } = this.state;
    this.touched |= bits & ~assigned;
    this.state = { assigned: assigned | bits, unassigned: unassigned & ~bits };
  }

  read(access: LocalAccess | FieldAccess): void {
    const tracked = this.find(access);
    if (!tracked) return;
    if (access.kind === "local" && tracked.region !== this.region) this.captures.push([access, this.region.kind]);
    if ((this.state.assigned & tracked.bit) === tracked.bit) return;
    this.report(unassignedVariable(access.span, access.symbol.name));
    this.state = { ...this.state, assigned: this.state.assigned | tracked.bit };
  }

  write(access: LocalAccess | FieldAccess): void {
    const { symbol } = access;
    const tracked = this.find(access);
    const isOwn = tracked?.region === this.region;
    const isFirst = !!tracked && (this.state.unassigned & (tracked.bit || UNREACHED_BIT)) !== 0n;
    if (symbol.modifiers.has("final")) {
      if (!isOwn || !tracked.isBlank) this.report(finalAssigned(nameSpan(access), symbol.name));
      else if (!isFirst) this.report(finalAssignedTwice(nameSpan(access), symbol.name));
    } else if (access.kind === "local" && tracked) {
      if (!isOwn || !isFirst) this.changing.add(access.symbol);
      if (!isOwn) this.captures.push([access, this.region.kind]);
    }
    if (tracked) this.markAssigned(tracked.bit);
  }

  /** JLS §14.20.3. */
  useAsResource(access: LocalAccess | FieldAccess): void {
    if (access.kind === "local") this.captures.push([access, "a try resource"]);
    else if (!access.symbol.modifiers.has("final")) {
      this.report(notEffectivelyFinal(access.span, access.symbol.name, "a try resource"));
    }
  }

  /** Whether a variable is effectively final (JLS §4.12.4) is known only when all the code has been seen. */
  reportCaptures(): void {
    for (const [{ symbol, span }, user] of this.captures) {
      if (this.changing.has(symbol)) this.report(notEffectivelyFinal(span, symbol.name, user));
    }
  }

  private find(access: LocalAccess | FieldAccess): Tracked | undefined {
    if (access.kind === "local") return this.locals.get(access.symbol);
    const tracked = this.fields.get(access.symbol);
    return tracked && isPlainAccess(access) ? tracked : undefined;
  }
}

/** The last name of a qualified access. */
const nameSpan = ({ symbol: { name }, span }: LocalAccess | FieldAccess): Span =>
  span.file.text.endsWith(name, span.end) ? { ...span, start: span.end - name.length } : span;

/** Code that Lombok generates has the span of its annotation. */
const isQualified = ({ file, start, end }: Span): boolean => /^[^@].*\./s.test(file.text.slice(start, end));

/** JLS §16 follows a field only as `name` or `this.name`, which the tree does not tell from `Type.name`. */
const isPlainAccess = ({ target, span }: FieldAccess): boolean =>
  target ? target.kind === "this" && !isQualified(target.span) : !isQualified(span);
