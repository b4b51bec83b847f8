import type { Span } from "../syntax/source.ts";
import type { ClassType, JavaType, TypeVariable } from "./types.ts";

/** Symbols carry implicit modifiers too: an interface's method is `public`, a nested enum is `static`. */
export type Modifier =
  | "public"
  | "protected"
  | "private"
  | "static"
  | "abstract"
  | "final"
  | "default"
  | "sealed"
  | "non-sealed"
  | "synchronized"
  | "native"
  | "transient"
  | "volatile"
  | "strictfp";

/** `long` is a bigint; `char` and the other numeric types are numbers, a `float` already rounded. */
export type Constant = boolean | number | bigint | string;

interface Declared {
  readonly name: string;
  readonly modifiers: ReadonlySet<Modifier>;
  /** Where the name is declared. Absent for the JDK's symbols. */
  readonly span?: Span;
  /** The names of its annotations, qualified where they resolve. */
  readonly annotations?: readonly string[];
  /** Those inside its type, or its result type. */
  readonly typeAnnotations?: readonly TypeAnnotation[];
}

export interface TypeAnnotation {
  readonly name: string;
  /** A digit for each step into a type argument or an array's element. */
  readonly path: string;
}

/** Symbols are compared by identity. Any property may be computed on first use. */
export interface ClassSymbol extends Declared {
  readonly kind: "class";
  readonly form: "class" | "interface" | "enum" | "record" | "annotation";
  readonly origin: "source" | "jdk";
  /** Its source is not in sight, so it is made up from its uses. See `presume/symbols.ts`. */
  readonly isPresumed?: boolean;
  readonly nesting: "top" | "member" | "local" | "anonymous";
  readonly packageName: string;
  /** As `Class.getName()` gives it, with javac's numbering: `java.util.Map$Entry`, `Main$1`. */
  readonly binaryName: string;
  readonly enclosingClass?: ClassSymbol;
  /** For a local or anonymous class in a method or constructor. */
  readonly enclosingMethod?: MethodSymbol;
  /** Its instances have an instance of `enclosingClass` (JLS §8.1.3). */
  readonly hasOuterInstance: boolean;
  /** It holds a fragment, and its members are written at the top level. */
  readonly isFragment?: boolean;
  readonly typeParameters: readonly TypeVariable[];
  /** Absent for `Object` and interfaces. */
  readonly superclass?: ClassType;
  readonly interfaces: readonly ClassType[];
  readonly permitted: readonly ClassSymbol[];
  /** Declared members, implicit ones included. */
  readonly fields: readonly FieldSymbol[];
  readonly methods: readonly MethodSymbol[];
  readonly constructors: readonly MethodSymbol[];
  readonly memberClasses: readonly ClassSymbol[];
  /** The fields of a record's components, in order. */
  readonly recordComponents: readonly FieldSymbol[];
}

export interface FieldSymbol extends Declared {
  readonly kind: "field";
  readonly owner: ClassSymbol;
  readonly type: JavaType;
  /** The value of a constant variable (JLS §4.12.4). */
  readonly constant?: Constant;
  readonly isEnumConstant: boolean;
}

/** A constructor is named `<init>`, returns `void`, and has only the parameters that its source shows. */
export interface MethodSymbol extends Declared {
  readonly kind: "method";
  readonly owner: ClassSymbol;
  readonly typeParameters: readonly TypeVariable[];
  readonly parameterTypes: readonly JavaType[];
  readonly isVarargs: boolean;
  readonly returnType: JavaType;
  readonly thrownTypes: readonly JavaType[];
  /** What the body may also throw, unknown to callers. */
  readonly undeclaredThrownTypes?: readonly JavaType[];
}

/** A local variable, parameter or pattern binding. An unnamed one is called `_`. */
export interface LocalSymbol extends Declared {
  readonly kind: "local";
  readonly type: JavaType;
  readonly constant?: Constant;
}

/** Where classes come from when they are not in the source set. */
export interface ClassPath {
  findClass(binaryName: string): ClassSymbol | undefined;
  hasPackage(packageName: string): boolean;
  /** The simple names of a package's public top-level classes. */
  classNames(packageName: string): readonly string[];
  /** The packages that `import module` brings in (JLS §7.5.5), or undefined for an unknown module. */
  modulePackages(moduleName: string): readonly string[] | undefined;
}
