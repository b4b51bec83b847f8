import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../check/symbols.ts";

export interface RuntimeClass {
  /** Its name among the exports of `javats/runtime` or `javats/testing`. Absent where the user is to supply the class. */
  readonly exportName?: string;
}

export interface RuntimeParameter {
  readonly acceptsNull: boolean;
  /** A functional interface for which a bare arrow function will do. */
  readonly acceptsArrow: boolean;
}

export interface RuntimeMethod {
  /**
   * `member` is an instance or static method, `function` an export that takes any receiver first, `constructor` the
   * class's own, and `factory` a static method that stands for a constructor.
   */
  readonly form: "member" | "function" | "constructor" | "factory";
  readonly name: string;
  /** One for each Java parameter. For variable arguments, it describes an element. */
  readonly parameters: readonly RuntimeParameter[];
  readonly returnsNull: boolean;
  /** Variable arguments are passed one by one, as a rest parameter. */
  readonly takesRest: boolean;
  /** A twin of a `takesRest` method that takes the array itself. */
  readonly arrayFormName?: string;
  /** It serves several Java overloads, so a subclass cannot override one of them. */
  readonly isShared: boolean;
  /** Its type parameters are those of the Java method, so type arguments can be written. */
  readonly takesTypeArguments: boolean;
  /** It can wait for another thread, and has a twin, named with a final `$`, that suspends instead. */
  readonly hasTwin?: boolean;
}

/** Which parts of the JDK the runtime implements, and under which names. Undefined means that it lacks the part. */
export interface RuntimeLibrary {
  /** A use of what it lacks, or of an unknown class, is written as code that throws. */
  readonly stubsMissing?: boolean;
  findClass(symbol: ClassSymbol): RuntimeClass | undefined;
  /** The implementation of a JDK method or constructor, declared in its owner or inherited by it. */
  findMethod(method: MethodSymbol): RuntimeMethod | undefined;
  /** The `function` form, for receivers that may be strings or arrays: methods of `Object`, `String`, `CharSequence`. */
  findFunction(method: MethodSymbol): RuntimeMethod | undefined;
  findField(field: FieldSymbol): { readonly name: string; readonly isNullable: boolean } | undefined;
  /** Whether an export of the runtime can do without the collections and `CharSequence`. */
  isContainerFree(exportName: string): boolean;
  /** The name that an override of this JDK instance method must have, whether or not the runtime implements it. */
  overrideName(method: MethodSymbol): string;
}
