/** What passes note on the typed tree for later passes. The checker sets none of it. */
import type { FieldSymbol, LocalSymbol, MethodSymbol } from "../../check/symbols.ts";
import type { Expression } from "../../check/tree.ts";
import type { JavaType } from "../../check/types.ts";
import type { External } from "../facts/external.ts";

/** A declaration whose type may have to admit null. A method stands for its result. */
export type Slot = LocalSymbol | FieldSymbol | MethodSymbol;

/** A value may be null if `isNull`, or if any of the slots or values may be. */
export interface NullSources {
  readonly isNull: boolean;
  readonly slots: readonly Slot[];
  /** Elements, casts and the like, of which no declaration tells. */
  readonly values?: readonly Expression[];
}

/** What TypeScript's control flow analysis knows about a variable at one read. */
export interface Narrowing {
  /** Absent where null is as the declaration has it. */
  readonly sources?: NullSources;
  /** Narrowed to `null` or to `never`, where TypeScript allows no member access. */
  readonly isOnlyNull?: boolean;
  /** Narrowed to a literal type, which TypeScript refuses to compare with another literal. */
  readonly isLiteral?: boolean;
  /** Narrowed to a subtype, which TypeScript refuses to test for, or compare with, an unrelated one. */
  readonly subtype?: JavaType;
}

export interface Range {
  readonly min: bigint;
  readonly max: bigint;
  readonly isNonZero?: boolean;
}

/** How a call of what can suspend is written. `await` is for the top level of a fragment. */
export interface CallPause {
  /** It first waits for the monitor of its receiver, a synchronized collection. */
  readonly isSynchronized?: boolean;
  readonly waits: "yield" | "await" | "in place";
  /** Only some of what it may reach has a twin. */
  readonly isDynamic?: boolean;
}

declare module "../../check/tree.ts" {
  interface Typed {
    /** The values of an integral expression, before any wrapping. */
    readonly range?: Range;
  }
  interface Call {
    /** For `String.charAt`. */
    readonly isInBounds?: boolean;
    readonly pause?: CallPause;
  }
  interface Lambda {
    readonly suspends?: boolean;
  }
  interface Placed {
    /** Of `synchronized`, that entering can suspend; of a resource, that closing can. */
    readonly suspends?: boolean;
  }
  interface LocalAccess {
    readonly narrowing?: Narrowing;
  }
  interface FieldAccess {
    readonly narrowing?: Narrowing;
  }
  interface This {
    readonly narrowing?: Narrowing;
  }
  interface ArrayAccess {
    readonly isInBounds?: boolean;
  }
  interface Cast {
    /** A test has shown that it cannot fail; with "narrowing", one that TypeScript follows. */
    readonly proof?: "test" | "narrowing";
  }
  interface NewArray {
    /** No code can observe its component type. */
    readonly isPlain?: boolean;
  }
  interface InstanceOf {
    /** The operand is a constant that bears the name of the pattern's variable. */
    readonly isNamed?: boolean;
  }
  interface Increment {
    readonly cannotOverflow?: boolean;
  }
  interface Invocation {
    /** Present where TypeScript would infer other type arguments than Java did. */
    readonly writtenTypeArguments?: readonly JavaType[];
  }
  interface Block {
    /** Its statements take its place in the enclosing list. */
    readonly isSpliced?: boolean;
  }
  interface LocalDeclaration {
    /** TypeScript cannot see that every read follows an assignment. */
    readonly isDefinite?: boolean;
    /** Variables that the initializer reads and that the enclosing loop assigns. */
    readonly loopInputs?: readonly Slot[];
    readonly needsType?: boolean;
    /** Never reassigned, and dereferenced before any other use. */
    readonly isDereferenced?: boolean;
    /** Takes a field's place in a constructor's prologue, and keeps its value across `this(...)`. */
    readonly isStandIn?: boolean;
  }
  interface FieldDeclaration {
    /** Holds an enclosing instance or a captured variable. */
    readonly isCapture?: boolean;
    /** Set by the root constructor, so the class only declares it. */
    readonly isEarly?: boolean;
    /** It is final, and reflection may set it all the same. */
    readonly isRewritable?: boolean;
    /** Nothing assigns it during initialization. */
    readonly staysDefault?: boolean;
  }
  interface CompilationUnit {
    /** Its TypeScript exists already, and it has no code here. */
    readonly external?: External;
    /** It is part of a library, which others may call and extend in any way. */
    readonly hasUnknownUsers?: boolean;
    /** Those users may ask reflection anything. */
    readonly describesAll?: boolean;
  }
  interface MethodDeclaration {
    /** Parameters of a runtime method's override that may arrive as a bare arrow function. */
    readonly arrowParameters?: readonly LocalSymbol[];
  }
}
