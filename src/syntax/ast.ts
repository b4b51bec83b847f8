/**
 * The untyped Java 25 tree. It is plain data and mirrors the text: parentheses stay, nothing implicit is added, and no
 * name is classified. Brackets after a name (`int a[]`, `int f()[]`) are folded into the type.
 */
import type { Comment, SourceFile, Span, Trivia } from "./source.ts";

export interface Node {
  readonly span: Span;
}

/** Holds comments. `trivia` is absent when there is neither a comment nor a blank line. */
export interface Placed extends Node {
  readonly trivia?: Trivia;
}

/** Has braces, and keeps the comments after the last thing in them. */
export interface Closed {
  readonly closingComments: readonly Comment[];
}

/** `text` has its Unicode escapes decoded. An unnamed variable is `_`. */
export interface Name extends Node {
  readonly text: string;
}

// Annotations and modifiers

export interface Annotation extends Node {
  readonly kind: "annotation";
  readonly name: readonly Name[];
  /** `@A(x)` has one, whose name is absent. */
  readonly args: readonly { readonly name?: Name; readonly value: ElementValue }[];
}

export interface ElementArray extends Node {
  readonly kind: "elementArray";
  readonly elements: readonly ElementValue[];
}

export type ElementValue = Expression | Annotation | ElementArray;

export type ModifierKeyword =
  | "public"
  | "protected"
  | "private"
  | "abstract"
  | "static"
  | "final"
  | "sealed"
  | "non-sealed"
  | "strictfp"
  | "default"
  | "synchronized"
  | "native"
  | "transient"
  | "volatile";

export interface Modifier extends Node {
  readonly keyword: ModifierKeyword;
}

/** As written. No keyword is repeated. */
export interface Modified {
  readonly modifiers: readonly Modifier[];
  readonly annotations: readonly Annotation[];
}

// Types

export type PrimitiveName = "boolean" | "byte" | "short" | "char" | "int" | "long" | "float" | "double";

interface TypeBase extends Node {
  /** Type annotations, when there are any. Those before a declaration's type belong to the declaration. */
  readonly annotations?: readonly Annotation[];
}

/** `void` occurs only as a method's result and in `void.class`. */
export interface PrimitiveTypeNode extends TypeBase {
  readonly kind: "primitiveType";
  readonly name: PrimitiveName | "void";
}

/** `a.b.C<X>` is `C<X>` qualified by `b` qualified by `a`. A qualifier may name a package. */
export interface NamedTypeNode extends TypeBase {
  readonly kind: "namedType";
  readonly qualifier?: NamedTypeNode;
  readonly name: Name;
  /** Absent without angle brackets, empty for the diamond. */
  readonly typeArguments?: readonly TypeArgumentNode[];
}

export interface ArrayTypeNode extends TypeBase {
  readonly kind: "arrayType";
  readonly element: TypeNode;
}

export interface WildcardNode extends TypeBase {
  readonly kind: "wildcard";
  readonly bound?: { readonly relation: "extends" | "super"; readonly type: TypeNode };
}

export type TypeNode = PrimitiveTypeNode | NamedTypeNode | ArrayTypeNode;
export type TypeArgumentNode = TypeNode | WildcardNode;

export interface TypeParameter extends Node {
  readonly annotations: readonly Annotation[];
  readonly name: Name;
  readonly bounds: readonly NamedTypeNode[];
}

// Expressions

/**
 * A `char` is its code unit and a `float` is rounded already. `-2147483648` and `-9223372036854775808L` are a unary
 * minus on a literal whose value has wrapped to the minimum, so negating with wrap-around gives the right result.
 */
export type LiteralValue =
  | { readonly type: "int" | "float" | "double" | "char"; readonly value: number }
  | { readonly type: "long"; readonly value: bigint }
  | { readonly type: "boolean"; readonly value: boolean }
  | { readonly type: "string"; readonly value: string; readonly isTextBlock?: boolean }
  | { readonly type: "null"; readonly value: null };

/** `text` is the spelling of a number, with its underscores and suffix. */
export type Literal = Node & LiteralValue & { readonly kind: "literal"; readonly text?: string };

/** A simple name: a variable, or on the left of a dot also a type or a package. */
export interface Identifier extends Node {
  readonly kind: "identifier";
  readonly name: Name;
}

/** `target.name`. Over a chain of identifiers it may name a type or a package. */
export interface FieldAccess extends Node {
  readonly kind: "fieldAccess";
  readonly target: Expression | Super;
  readonly name: Name;
}

export interface This extends Node {
  readonly kind: "this";
  readonly qualifier?: NamedTypeNode;
}

/** Not an expression: only the target of a field access, call or method reference. */
export interface Super extends Node {
  readonly kind: "super";
  readonly qualifier?: NamedTypeNode;
}

export interface Parenthesized extends Node {
  readonly kind: "parenthesized";
  readonly expression: Expression;
}

export interface ArrayAccess extends Node {
  readonly kind: "arrayAccess";
  readonly array: Expression;
  readonly index: Expression;
}

export interface Call extends Node {
  readonly kind: "call";
  readonly target?: Expression | Super;
  readonly typeArguments: readonly TypeArgumentNode[];
  readonly name: Name;
  readonly args: readonly Expression[];
}

export interface New extends Node {
  readonly kind: "new";
  /** In `outer.new Inner()`. */
  readonly outer?: Expression;
  /** The constructor's own: `new <T>C()`. */
  readonly typeArguments: readonly TypeArgumentNode[];
  readonly type: NamedTypeNode;
  readonly args: readonly Expression[];
  readonly body?: ClassBody;
}

/** `type` is the whole array type. Has either `dimensions` or an `initializer`. */
export interface NewArray extends Node {
  readonly kind: "newArray";
  readonly type: ArrayTypeNode;
  readonly dimensions: readonly Expression[];
  readonly initializer?: ArrayInitializer;
}

export interface ArrayInitializer extends Node {
  readonly kind: "arrayInitializer";
  readonly elements: readonly VariableInitializer[];
}

export type VariableInitializer = Expression | ArrayInitializer;

export interface Unary extends Node {
  readonly kind: "unary";
  readonly operator: "+" | "-" | "~" | "!";
  readonly operand: Expression;
}

/** `target` is an identifier, field access or array access, perhaps in parentheses. So is an assignment's. */
export interface Increment extends Node {
  readonly kind: "increment";
  readonly operator: "++" | "--";
  readonly position: "prefix" | "postfix";
  readonly target: Expression;
}

export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%" | "<<" | ">>" | ">>>" | "&" | "|" | "^";
export type BinaryOperator = ArithmeticOperator | "<" | "<=" | ">" | ">=" | "==" | "!=" | "&&" | "||";

/** A long chain is deep on its left side. */
export interface Binary extends Node {
  readonly kind: "binary";
  readonly operator: BinaryOperator;
  readonly operatorSpan: Span;
  readonly left: Expression;
  readonly right: Expression;
}

export interface Assignment extends Node {
  readonly kind: "assign";
  /** `+` for `+=`; absent for `=`. */
  readonly operator?: ArithmeticOperator;
  readonly operatorSpan: Span;
  readonly target: Expression;
  readonly value: Expression;
}

export interface Conditional extends Node {
  readonly kind: "conditional";
  readonly condition: Expression;
  readonly whenTrue: Expression;
  readonly whenFalse: Expression;
}

export interface Cast extends Node {
  readonly kind: "cast";
  readonly type: TypeNode;
  /** `B` and `C` in `(A & B & C) x`. */
  readonly additionalBounds: readonly NamedTypeNode[];
  readonly operand: Expression;
}

export interface InstanceOf extends Node {
  readonly kind: "instanceof";
  readonly operand: Expression;
  readonly test: TypeNode | Pattern;
}

export interface ClassLiteral extends Node {
  readonly kind: "classLiteral";
  readonly type: TypeNode;
}

/** `type` is absent for a bare name and for `var`. */
export interface LambdaParameter extends Node, Modified {
  readonly type?: TypeNode;
  /** `type` includes the dimension that `...` stands for. */
  readonly isVarargs: boolean;
  readonly name: Name;
}

export interface Lambda extends Node {
  readonly kind: "lambda";
  /** Either all have a type or none has. */
  readonly parameters: readonly LambdaParameter[];
  readonly body: Expression | Block;
}

/** `target` is a type node only where it cannot be an expression (`List<T>::`, `int[]::`) and always before `new`. */
export interface MethodReference extends Node {
  readonly kind: "methodReference";
  readonly target: Expression | Super | TypeNode;
  readonly typeArguments: readonly TypeArgumentNode[];
  /** `new` for a constructor reference. */
  readonly name: Name;
}

export interface SwitchExpression extends Node, Switch {
  readonly kind: "switchExpression";
}

export type Expression =
  | Literal
  | Identifier
  | FieldAccess
  | This
  | Parenthesized
  | ArrayAccess
  | Call
  | New
  | NewArray
  | Unary
  | Increment
  | Binary
  | Assignment
  | Conditional
  | Cast
  | InstanceOf
  | ClassLiteral
  | Lambda
  | MethodReference
  | SwitchExpression;

// Patterns and switches

/** `type` is absent for `var`. */
export interface TypePattern extends Node, Modified {
  readonly kind: "typePattern";
  readonly type?: TypeNode;
  readonly name: Name;
}

export interface RecordPattern extends Node {
  readonly kind: "recordPattern";
  readonly type: TypeNode;
  readonly components: readonly (Pattern | AnyPattern)[];
}

/** A lone `_`. */
export interface AnyPattern extends Node {
  readonly kind: "anyPattern";
}

export type Pattern = TypePattern | RecordPattern;

/** `null` is a constant label. */
export type CaseLabel =
  | { readonly kind: "constant"; readonly value: Expression; readonly span: Span }
  | { readonly kind: "pattern"; readonly pattern: Pattern; readonly span: Span }
  | { readonly kind: "default"; readonly span: Span };

/** One `case` or `default`: in `case 1: case 2: f();` the first has an empty body. */
export interface SwitchCase extends Placed {
  readonly labels: readonly CaseLabel[];
  readonly guard?: Expression;
  readonly isArrow: boolean;
  /**
   * After an arrow, exactly one: a block, a `throw`, or for `-> e;` an expression statement in a switch statement and
   * a `yield` in a switch expression.
   */
  readonly body: readonly Statement[];
}

/** Either all cases have arrows or none has. */
export interface Switch extends Closed {
  readonly selector: Expression;
  readonly cases: readonly SwitchCase[];
}

// Statements

export interface Block extends Placed, Closed {
  readonly kind: "block";
  readonly statements: readonly Statement[];
}

export interface Declarator extends Node {
  readonly name: Name;
  /** This variable's whole type. */
  readonly type: TypeNode;
  readonly initializer?: VariableInitializer;
}

/** `type` is absent for `var`, which declares exactly one variable. */
export interface LocalDeclarator extends Omit<Declarator, "type"> {
  readonly type?: TypeNode;
}

export interface LocalDeclaration extends Placed, Modified {
  readonly kind: "localDeclaration";
  readonly declarators: readonly LocalDeclarator[];
}

export interface LocalClass extends Placed {
  readonly kind: "localClass";
  /** The comments above it are this statement's. */
  readonly declaration: ClassDeclaration;
}

export interface ExpressionStatement extends Placed {
  readonly kind: "expression";
  /** The last expression of a fragment, which may be of any kind. */
  readonly isResult?: boolean;
  readonly expression: Expression;
}

/** A long `else if` chain is deep in `whenFalse`. */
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
  /** One declaration, or any number of expression statements. */
  readonly initializers: readonly (LocalDeclaration | ExpressionStatement)[];
  readonly condition?: Expression;
  readonly updates: readonly Expression[];
  readonly body: Statement;
}

export interface ForEach extends Placed {
  readonly kind: "forEach";
  /** Has one declarator, without an initializer. */
  readonly variable: LocalDeclaration;
  readonly iterable: Expression;
  readonly body: Statement;
}

export interface SwitchStatement extends Placed, Switch {
  readonly kind: "switch";
}

export interface Labeled extends Placed {
  readonly kind: "labeled";
  readonly label: Name;
  readonly body: Statement;
}

export interface Jump extends Placed {
  readonly kind: "break" | "continue";
  readonly label?: Name;
}

export interface Return extends Placed {
  readonly kind: "return";
  readonly value?: Expression;
}

export interface ValueJump extends Placed {
  readonly kind: "yield" | "throw";
  readonly value: Expression;
}

/** The modifiers are the parameter's. */
export interface CatchClause extends Placed, Modified {
  readonly types: readonly TypeNode[];
  readonly name: Name;
  readonly body: Block;
}

export interface Try extends Placed {
  readonly kind: "try";
  /** A declaration has one declarator, with an initializer. An expression statement names an existing variable. */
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

/** Parsed wherever a statement may stand: the checker judges its place. */
export interface ConstructorCall extends Placed {
  readonly kind: "constructorCall";
  readonly target: "this" | "super";
  /** In `outer.super(...)`. */
  readonly outer?: Expression;
  readonly typeArguments: readonly TypeArgumentNode[];
  readonly args: readonly Expression[];
}

export interface Empty extends Placed {
  readonly kind: "empty";
}

export type Statement =
  | Block
  | LocalDeclaration
  | LocalClass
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
  | Empty;

// Declarations

/** A formal parameter or a record component. */
export interface Parameter extends Node, Modified {
  /** Includes the dimension that `...` stands for. */
  readonly type: TypeNode;
  readonly isVarargs: boolean;
  readonly name: Name;
}

export interface FieldDeclaration extends Placed, Modified {
  readonly kind: "field";
  /** For a fragment's `var`: the initializer whose type replaces the declarator's. */
  readonly inferredFrom?: Expression;
  readonly declarators: readonly Declarator[];
}

interface Executable extends Placed, Modified {
  readonly typeParameters: readonly TypeParameter[];
  readonly name: Name;
  /** The type of a receiver parameter, which `parameters` leaves out. */
  readonly receiverType?: TypeNode;
  readonly parameters: readonly Parameter[];
  readonly throws: readonly NamedTypeNode[];
  /** What Lombok's `@SneakyThrows` lets the body throw, unknown to callers. */
  readonly undeclaredThrows?: readonly NamedTypeNode[];
}

export interface MethodDeclaration extends Executable {
  readonly kind: "method";
  readonly returnType: TypeNode;
  readonly body?: Block;
  /** Of an annotation interface's element. */
  readonly defaultValue?: ElementValue;
}

/** `name` is the class's. */
export interface ConstructorDeclaration extends Executable {
  readonly kind: "constructor";
  /** A record's compact constructor, whose `parameters` are empty. */
  readonly isCompact: boolean;
  readonly body: Block;
}

export interface Initializer extends Placed {
  readonly kind: "initializer";
  readonly isStatic: boolean;
  readonly body: Block;
}

export interface EnumConstant extends Placed {
  readonly kind: "enumConstant";
  readonly annotations: readonly Annotation[];
  readonly name: Name;
  readonly args: readonly Expression[];
  readonly body?: ClassBody;
}

export interface ClassBody extends Node, Closed {
  /** In source order, so enum constants come first. */
  readonly members: readonly Member[];
}

export interface ClassDeclaration extends Placed, Modified {
  readonly kind: "classDeclaration";
  readonly form: "class" | "interface" | "enum" | "record" | "annotation";
  /**
   * The class of a compact source file (JLS §8.1.8). It is named after the file, has no modifiers written, and holds
   * all that the file declares.
   */
  readonly isImplicit?: boolean;
  /** On the implicit class that holds a fragment. A compact source file keeps the binary names of its classes. */
  readonly fragment?: { readonly isRun: boolean; readonly isCompactFile: boolean };
  readonly name: Name;
  readonly typeParameters: readonly TypeParameter[];
  /** Empty unless it is a record. */
  readonly components: readonly Parameter[];
  readonly superclass?: NamedTypeNode;
  /** What a class implements or an interface extends. */
  readonly interfaces: readonly NamedTypeNode[];
  /** Empty without a `permits` clause. */
  readonly permits: readonly NamedTypeNode[];
  readonly body: ClassBody;
}

export type Member =
  FieldDeclaration | MethodDeclaration | ConstructorDeclaration | Initializer | EnumConstant | ClassDeclaration;

export interface PackageDeclaration extends Node {
  readonly annotations: readonly Annotation[];
  readonly name: readonly Name[];
}

export interface Import extends Node {
  readonly form: "type" | "static" | "module";
  /** Without the `.*`. */
  readonly name: readonly Name[];
  readonly isOnDemand: boolean;
}

export interface ModuleDirective extends Node {
  readonly form: "requires" | "exports" | "opens" | "uses" | "provides";
  readonly modifiers: readonly ("transitive" | "static")[];
  readonly name: readonly Name[];
  /** The names after `to` or `with`. */
  readonly targets: readonly (readonly Name[])[];
}

export interface ModuleDeclaration extends Node {
  readonly annotations: readonly Annotation[];
  readonly isOpen: boolean;
  readonly name: readonly Name[];
  readonly directives: readonly ModuleDirective[];
}

export interface CompilationUnit extends Closed {
  readonly file: SourceFile;
  /** Comments above and among the package and import declarations. */
  readonly headerComments: readonly Comment[];
  readonly package?: PackageDeclaration;
  readonly imports: readonly Import[];
  /** Pasted code gets the common classes of the JDK without importing them. */
  readonly impliedImports?: "silent" | "reported";
  /** A compact source file has exactly one, with `isImplicit`. */
  readonly classes: readonly ClassDeclaration[];
  /** In `module-info.java`. */
  readonly module?: ModuleDeclaration;
}
