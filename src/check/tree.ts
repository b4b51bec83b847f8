/**
 * The typed Java tree: what the checker hands to lowering. Every name is resolved to a symbol, every expression has
 * its type, parentheses are gone, and every conversion that changes a value is a node of its own.
 */
import type { Comment, SourceFile, Span, Trivia } from "../syntax/source.ts";
import type { ClassSymbol, Constant, FieldSymbol, LocalSymbol, MethodSymbol } from "./symbols.ts";
import type { ArrayType, ClassType, JavaType } from "./types.ts";

export interface Typed {
  readonly type: JavaType;
  readonly span: Span;
  /** Set on every constant expression (JLS §15.29), conversions of one between primitive types included. */
  readonly constant?: Constant;
}

/** `null` has no `constant`. */
export interface Literal extends Typed {
  readonly kind: "literal";
  /** A number as its author spelled it. */
  readonly text?: string;
}

export interface LocalAccess extends Typed {
  readonly kind: "local";
  readonly symbol: LocalSymbol;
}

/** `target` is always there for an instance field, and for a static one only when an expression qualifies it. */
export interface FieldAccess extends Typed {
  readonly kind: "field";
  readonly target?: Expression;
  readonly symbol: FieldSymbol;
}

/** The instance of `of`: the current class or a lexically enclosing one. Also stands for `super` as a target. */
export interface This extends Typed {
  readonly kind: "this";
  readonly of: ClassSymbol;
}

export interface ArrayAccess extends Typed {
  readonly kind: "element";
  readonly array: Expression;
  readonly index: Expression;
}

/** `array.length` and `array.clone()`. */
export interface ArrayMember extends Typed {
  readonly kind: "arrayLength" | "arrayClone";
  readonly array: Expression;
}

export interface Invocation {
  readonly method: MethodSymbol;
  /** For the method's own type parameters, written or inferred. Empty when the member is used raw. */
  readonly typeArguments: readonly JavaType[];
  /** As instantiated for this use. */
  readonly parameterTypes: readonly JavaType[];
  /** One for each parameter: variable arguments arrive as one `newArray` with `isVarargs`. */
  readonly args: readonly Expression[];
  /** As instantiated for this use. Absent where no source text makes the call. */
  readonly thrownTypes?: readonly JavaType[];
}

/** `target` follows the rule of `FieldAccess`. */
export interface Call extends Typed, Invocation {
  readonly kind: "call";
  readonly target?: Expression;
  /** For `super.m()` the superclass, for `I.super.m()` the interface. For `Outer.super.m()`, `target` is `Outer.this`. */
  readonly viaSuper?: ClassSymbol;
  readonly nameSpan: Span;
}

/**
 * With a `body`, `type` is the anonymous class and `method` its implicit constructor, which passes its parameters on.
 * If the superclass of that class is inner, `outer` is the superclass's enclosing instance.
 */
export interface New extends Typed, Invocation {
  readonly kind: "new";
  readonly type: ClassType;
  /** The enclosing instance of an inner member class, written or implied (JLS §15.9.2). Absent for local classes. */
  readonly outer?: Expression;
  readonly body?: ClassDeclaration;
}

/** Has either `dimensions` or `elements`. A bare `{ ... }` initializer is one too. */
export interface NewArray extends Typed {
  readonly kind: "newArray";
  readonly type: ArrayType;
  readonly dimensions: readonly Expression[];
  readonly elements?: readonly Expression[];
  readonly isVarargs?: boolean;
}

/** The operand is promoted already. */
export interface Unary extends Typed {
  readonly kind: "unary";
  readonly operator: "+" | "-" | "~" | "!";
  readonly operand: Expression;
}

export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%" | "<<" | ">>" | ">>>" | "&" | "|" | "^";
export type BinaryOperator = ArithmeticOperator | "<" | "<=" | ">" | ">=" | "==" | "!=" | "&&" | "||";

/** Operands are unboxed and promoted already (each on its own for a shift). */
export interface Binary extends Typed {
  readonly kind: "binary";
  readonly operator: BinaryOperator;
  readonly left: Expression;
  readonly right: Expression;
}

/** A chain of string `+`, flattened along its left side. The parts keep their own types. */
export interface Concatenation extends Typed {
  readonly kind: "concat";
  readonly parts: readonly Expression[];
}

export type Variable = LocalAccess | FieldAccess | ArrayAccess;

export interface Assignment extends Typed {
  readonly kind: "assign";
  readonly target: Variable;
  readonly value: Expression;
}

/** `value` is promoted for the operation, or keeps its own type when `operationType` is `String`. */
export interface CompoundAssignment extends Typed {
  readonly kind: "compound";
  readonly operator: ArithmeticOperator;
  readonly target: Variable;
  readonly value: Expression;
  readonly operationType: JavaType;
}

export interface Increment extends Typed {
  readonly kind: "increment";
  readonly operator: "++" | "--";
  readonly position: "prefix" | "postfix";
  readonly target: Variable;
}

/** Both branches are converted already. */
export interface Conditional extends Typed {
  readonly kind: "conditional";
  readonly condition: Expression;
  readonly whenTrue: Expression;
  readonly whenFalse: Expression;
}

/** One step, implicit or from a cast: between two primitive types, to a primitive's own box, or out of it. */
export interface Conversion extends Typed {
  readonly kind: "convert";
  readonly conversion: "primitive" | "box" | "unbox";
  readonly operand: Expression;
}

/** A written cast between reference types. `(int) object` is a cast to `Integer`, then a conversion. */
export interface Cast extends Typed {
  readonly kind: "cast";
  readonly operand: Expression;
}

/** A bare type test is a type pattern without a binding. */
export interface InstanceOf extends Typed {
  readonly kind: "instanceof";
  readonly operand: Expression;
  readonly pattern: Pattern;
}

export type Pattern =
  | { readonly kind: "type"; readonly type: JavaType; readonly binding?: LocalSymbol; readonly span: Span }
  | {
      readonly kind: "record";
      readonly type: ClassType;
      readonly components: readonly Pattern[];
      /** The types of the components as members of `type`. A `_` is a type pattern of this type. */
      readonly componentTypes: readonly JavaType[];
      readonly span: Span;
    };

export interface ClassLiteral extends Typed {
  readonly kind: "classLiteral";
  readonly of: JavaType;
}

/**
 * `type` is the ground target type (JLS §15.27.3), an intersection after such a cast. An expression body is converted
 * to `returnType` already. A method reference arrives as the lambda that it stands for.
 */
export interface Lambda extends Typed {
  readonly kind: "lambda";
  /** The abstract method that it implements. */
  readonly method: MethodSymbol;
  readonly parameters: readonly LocalSymbol[];
  readonly returnType: JavaType;
  readonly body: Expression | Block;
  /** For `expression::name`: evaluated and null-checked once, when the lambda is made. The body reads `symbol`. */
  readonly bound?: { readonly symbol: LocalSymbol; readonly value: Expression };
  readonly isMethodReference?: boolean;
}

/** Every result is a `yield` statement, converted already. */
export interface SwitchExpression extends Typed, Switch {
  readonly kind: "switchExpression";
}

/** A step that lowering introduces and gives meaning to. The checker never builds one. */
export interface Synthetic extends Typed {
  readonly kind: "synthetic";
  readonly form: string;
  readonly name: string;
  readonly operands: readonly Expression[];
}

/** Stands for what was reported. A tree that holds one is never lowered. */
export interface Erroneous extends Typed {
  readonly kind: "erroneous";
}

export type Expression =
  | Literal
  | LocalAccess
  | FieldAccess
  | This
  | ArrayAccess
  | ArrayMember
  | Call
  | New
  | NewArray
  | Unary
  | Binary
  | Concatenation
  | Assignment
  | CompoundAssignment
  | Increment
  | Conditional
  | Conversion
  | Cast
  | InstanceOf
  | ClassLiteral
  | Lambda
  | SwitchExpression
  | Synthetic
  | Erroneous;

export interface Placed {
  readonly span: Span;
  readonly trivia?: Trivia;
}

export interface Block extends Placed {
  readonly kind: "block";
  readonly statements: readonly Statement[];
  /** Comments after the last statement. */
  readonly closingComments?: readonly Comment[];
}

/** One variable: `int a, b;` is two statements. */
export interface LocalDeclaration extends Placed {
  readonly kind: "declare";
  readonly symbol: LocalSymbol;
  readonly initializer?: Expression;
}

export interface ExpressionStatement extends Placed {
  readonly kind: "expression";
  readonly expression: Expression;
}

export interface If extends Placed {
  readonly kind: "if";
  readonly condition: Expression;
  readonly whenTrue: Statement;
  readonly whenFalse?: Statement;
}

export interface While extends Placed {
  readonly kind: "while" | "do";
  readonly condition: Expression;
  readonly body: Statement;
}

export interface For extends Placed {
  readonly kind: "for";
  readonly initializers: readonly (LocalDeclaration | ExpressionStatement)[];
  readonly condition?: Expression;
  readonly updates: readonly Expression[];
  readonly body: Statement;
}

export interface ForEach extends Placed {
  readonly kind: "forEach";
  readonly variable: LocalSymbol;
  readonly iterable: Expression;
  /** What the array or iterator gives, before it is converted to the variable's type. */
  readonly elementType: JavaType;
  readonly body: Statement;
}

/** An enum constant is a `field` expression; other constants have `constant`, and `null` is its literal. */
export type CaseLabel =
  | { readonly kind: "constant"; readonly value: Expression }
  | { readonly kind: "pattern"; readonly pattern: Pattern }
  | { readonly kind: "default" };

export interface SwitchCase extends Placed {
  readonly labels: readonly CaseLabel[];
  readonly guard?: Expression;
  /** An arrow case has one statement and does not fall through. */
  readonly isArrow: boolean;
  readonly body: readonly Statement[];
}

export interface Switch {
  /** Keeps its own type: a box is not unboxed. */
  readonly selector: Expression;
  readonly cases: readonly SwitchCase[];
}

export interface SwitchStatement extends Placed, Switch {
  readonly kind: "switch";
}

export interface Labeled extends Placed {
  readonly kind: "labeled";
  readonly label: string;
  readonly body: Statement;
}

export interface Jump extends Placed {
  readonly kind: "break" | "continue";
  readonly label?: string;
}

export interface Return extends Placed {
  readonly kind: "return";
  readonly value?: Expression;
}

export interface ValueJump extends Placed {
  readonly kind: "yield" | "throw";
  readonly value: Expression;
}

export interface CatchClause extends Placed {
  readonly parameter: LocalSymbol;
  readonly types: readonly JavaType[];
  /** Where each of `types` is written. */
  readonly typeSpans?: readonly Span[];
  readonly body: Block;
}

export interface Try extends Placed {
  readonly kind: "try";
  /** An expression statement here names an existing variable. */
  readonly resources: readonly (LocalDeclaration | ExpressionStatement)[];
  readonly body: Block;
  readonly catches: readonly CatchClause[];
  readonly finalizer?: Block;
}

export interface Synchronized extends Placed {
  readonly kind: "synchronized";
  readonly lock: Expression;
  readonly body: Block;
}

export interface Assert extends Placed {
  readonly kind: "assert";
  readonly condition: Expression;
  readonly detail?: Expression;
}

/** Each constructor's body holds exactly one at its top level, the implicit `super()` included. */
export interface ConstructorCall extends Placed, Invocation {
  readonly kind: "constructorCall";
  readonly target: "this" | "super";
  /**
   * The enclosing instance of a superclass that is an inner member class, written or implied. Absent in an anonymous
   * class, whose `New` has it. An enum's call to `Enum`'s constructor has no arguments.
   */
  readonly outer?: Expression;
}

export interface LocalClass extends Placed {
  readonly kind: "localClass";
  readonly declaration: ClassDeclaration;
}

export interface Empty extends Placed {
  readonly kind: "empty";
}

export type Statement =
  | Block
  | LocalDeclaration
  | ExpressionStatement
  | If
  | While
  | For
  | ForEach
  | SwitchStatement
  | Labeled
  | Jump
  | Return
  | ValueJump
  | Try
  | Synchronized
  | Assert
  | ConstructorCall
  | LocalClass
  | Empty;

/** An enum constant is a field whose initializer is a `new`. A record has one for each component, first. */
export interface FieldDeclaration extends Placed {
  readonly kind: "fieldDeclaration";
  readonly symbol: FieldSymbol;
  readonly initializer?: Expression;
}

/**
 * A method or constructor. Implicit constructors and record accessors are declared with their bodies, and a compact
 * constructor ends with its field assignments. An enum's `values` and `valueOf` and a record's implicit `equals`,
 * `hashCode` and `toString` are declared with `isImplicit` and no body.
 */
export interface MethodDeclaration extends Placed {
  readonly kind: "methodDeclaration";
  readonly symbol: MethodSymbol;
  readonly parameters: readonly LocalSymbol[];
  readonly body?: Block;
  readonly isImplicit?: boolean;
}

export interface Initializer extends Placed {
  readonly kind: "initializer";
  readonly isStatic: boolean;
  readonly body: Block;
}

export interface ClassDeclaration extends Placed {
  readonly kind: "classDeclaration";
  readonly symbol: ClassSymbol;
  /** In source order. */
  readonly members: readonly Member[];
  readonly closingComments?: readonly Comment[];
}

export type Member = FieldDeclaration | MethodDeclaration | Initializer | ClassDeclaration;

export interface CompilationUnit {
  readonly file: SourceFile;
  readonly packageName: string;
  /** It is analysed with the others, and gives no module. */
  readonly isOnSourcePath?: boolean;
  /** The names of the annotations in the package's `package-info.java`. */
  readonly packageAnnotations?: readonly string[];
  /** Comments above and among the package and import declarations. */
  readonly headerComments: readonly Comment[];
  readonly classes: readonly ClassDeclaration[];
  readonly closingComments: readonly Comment[];
}
