/** The TypeScript-shaped tree. It holds every decision; printing adds only parentheses, quotes and layout. */
import type { Comment, Span, Trivia } from "../syntax/source.ts";

/** Uses refer to a binding by identity, so names can be chosen last. */
export interface Binding {
  name: string;
}

export type Type =
  /** `string`, `unknown`, `void`, `null` and the like. */
  | { readonly kind: "keyword"; readonly name: string }
  | { readonly kind: "reference"; readonly binding: Binding; readonly args: readonly Type[] }
  | { readonly kind: "array"; readonly element: Type }
  | { readonly kind: "union" | "intersection"; readonly parts: readonly Type[] }
  | { readonly kind: "tuple"; readonly elements: readonly { readonly label: Binding; readonly type: Type }[] }
  | { readonly kind: "function"; readonly parameters: readonly Parameter[]; readonly result: Type };

export interface TypeParameter {
  readonly binding: Binding;
  readonly constraint?: Type;
}

export interface Parameter {
  readonly binding: Binding;
  readonly type?: Type;
  readonly isRest?: boolean;
  readonly isOptional?: boolean;
  /** Only a method's parameter has one. */
  readonly initializer?: Expression;
}

export interface Invocation {
  readonly kind: "call" | "new";
  readonly callee: Expression;
  readonly typeArguments?: readonly Type[];
  readonly args: readonly Expression[];
}

export interface Arrow {
  readonly kind: "arrow";
  /** `function* () { ... }` */
  readonly isGenerator?: boolean;
  readonly parameters: readonly Parameter[];
  readonly result?: Type;
  readonly body: Expression | Block;
}

interface Commented {
  /** The Java that it came from. */
  readonly span?: Span;
  comments?: { readonly before: Comment[]; readonly after: Comment[] };
}

export type Expression = BareExpression & Commented;

type BareExpression =
  | { readonly kind: "identifier"; readonly binding: Binding }
  | { readonly kind: "keyword"; readonly name: "this" | "super" | "null" | "true" | "false" | "new.target" }
  /** A number or bigint literal without a sign. */
  | { readonly kind: "number"; readonly text: string }
  | { readonly kind: "string"; readonly value: string }
  /** Strings are plain text, still to be escaped. */
  | { readonly kind: "template"; readonly parts: readonly (string | Expression)[] }
  /** With `rows`, it is a table with that many elements on each line. */
  | { readonly kind: "array"; readonly elements: readonly Expression[]; rows?: readonly number[] }
  | { readonly kind: "object"; readonly properties: readonly { readonly name: string; readonly value: Expression }[] }
  | { readonly kind: "member"; readonly object: Expression; readonly name: string }
  | { readonly kind: "index"; readonly object: Expression; readonly index: Expression }
  | Invocation
  | { readonly kind: "prefix" | "postfix"; readonly operator: string; readonly operand: Expression }
  /** Assignments, `instanceof` and the comma are binary too. */
  | { readonly kind: "binary"; readonly operator: string; readonly left: Expression; readonly right: Expression }
  | {
      readonly kind: "conditional";
      readonly condition: Expression;
      readonly whenTrue: Expression;
      readonly whenFalse: Expression;
    }
  | Arrow
  | { readonly kind: "as"; readonly operand: Expression; readonly type: Type }
  | { readonly kind: "nonNull" | "spread"; readonly operand: Expression };

interface Placed {
  /** The Java that it came from. */
  readonly span?: Span;
  readonly trivia?: Trivia;
}

export interface Block extends Placed {
  readonly kind: "block";
  readonly statements: readonly Statement[];
  readonly closingComments?: readonly Comment[];
}

export interface Declarator {
  /** A list destructures an array; `undefined` skips an element. */
  readonly target: Binding | readonly (Binding | undefined)[];
  /** The list destructures an object, by the names of its bindings. */
  readonly isObjectPattern?: boolean;
  readonly type?: Type;
  /** `let x!: T` */
  readonly isDefinite?: boolean;
  readonly initializer?: Expression;
}

export interface Variables extends Placed {
  readonly kind: "variables";
  readonly keyword: "const" | "let";
  readonly declarators: readonly Declarator[];
  readonly isExported?: boolean;
  /** `declare const x: T` */
  readonly isAmbient?: boolean;
}

export interface SwitchCase extends Placed {
  /** Absent for `default`. */
  readonly test?: Expression;
  readonly body: readonly Statement[];
}

export type Statement =
  | Block
  | Variables
  | (Placed &
      (
        | { readonly kind: "expression"; readonly expression: Expression }
        | {
            readonly kind: "if";
            readonly condition: Expression;
            readonly whenTrue: Statement;
            readonly whenFalse?: Statement;
          }
        | { readonly kind: "while" | "do"; readonly condition: Expression; readonly body: Statement }
        | {
            readonly kind: "for";
            readonly initializer?: Variables | Expression;
            readonly condition?: Expression;
            readonly update?: Expression;
            readonly body: Statement;
          }
        | {
            readonly kind: "forOf";
            readonly keyword: "const" | "let";
            readonly binding: Binding;
            readonly iterable: Expression;
            readonly body: Statement;
          }
        | { readonly kind: "switch"; readonly selector: Expression; readonly cases: readonly SwitchCase[] }
        | { readonly kind: "labeled"; readonly label: string; readonly body: Statement }
        | { readonly kind: "break" | "continue"; readonly label?: string }
        | { readonly kind: "return" | "throw"; readonly value?: Expression }
        | {
            readonly kind: "try";
            readonly body: Block;
            readonly handler?: { readonly binding: Binding; readonly body: Block };
            readonly finalizer?: Block;
          }
        /** Prints only its comments, or `{}` where a statement is required. */
        | { readonly kind: "empty" }
      ));

/** In the order in which they are printed. */
export type MemberModifier = "declare" | "private" | "protected" | "static" | "abstract" | "override" | "readonly";

export interface Property extends Placed {
  readonly kind: "property";
  readonly modifiers: readonly MemberModifier[];
  readonly name: string;
  readonly type?: Type;
  /** `x!: T` */
  readonly isDefinite?: boolean;
  readonly initializer?: Expression;
}

/** A constructor is the method named `constructor`. Without a body, it is a signature. */
export interface Method extends Placed {
  readonly kind: "method";
  readonly modifiers: readonly MemberModifier[];
  /** An expression is a computed name. */
  readonly name: string | Expression;
  /** `static { ... }`, which has only a body. */
  readonly isStaticBlock?: boolean;
  readonly isGenerator?: boolean;
  readonly typeParameters: readonly TypeParameter[];
  readonly parameters: readonly Parameter[];
  readonly result?: Type;
  readonly body?: Block;
}

export type Member = Property | Method;

interface TypeDeclaration extends Placed {
  readonly binding: Binding;
  readonly isExported: boolean;
  readonly typeParameters: readonly TypeParameter[];
  readonly members: readonly Member[];
  readonly closingComments?: readonly Comment[];
}

export interface Class extends TypeDeclaration {
  readonly kind: "class";
  readonly isAbstract: boolean;
  readonly superclass?: { readonly value: Expression; readonly typeArguments: readonly Type[] };
  readonly implements: readonly Type[];
}

export interface Interface extends TypeDeclaration {
  readonly kind: "interface";
  readonly extends: readonly Type[];
}

/** Without a body, it is declared only. */
export interface Function
  extends Pick<Method, "typeParameters" | "parameters" | "result" | "body" | "isGenerator">, Placed {
  readonly kind: "function";
  readonly binding: Binding;
  readonly isExported: boolean;
}

export interface Import {
  readonly from: string;
  /** `import type { ... }` is printed when all are type-only. */
  readonly names: readonly { readonly exported: string; readonly binding: Binding; readonly isTypeOnly: boolean }[];
}

/** Exports that another module supplies. */
export interface Forwards {
  readonly from: string;
  /** `export *` */
  readonly hasAll: boolean;
  /** One export, or `*` for the module as a whole, under a name. */
  readonly alias?: { readonly exported: string; readonly name: string };
}

export type ModuleItem = Class | Interface | Function | Statement;

/** A class that code outside its package can name. */
export interface PublicClass {
  /** What its module exports it as. */
  readonly name: string;
  readonly binaryName: string;
  readonly isNested: boolean;
}

export interface Module {
  /** Relative to the output folder, with `/`: `shop/Basket.ts`. */
  readonly path: string;
  readonly headerComments: readonly Comment[];
  readonly imports: readonly Import[];
  readonly publicClasses?: readonly PublicClass[];
  readonly forwards?: Forwards;
  readonly items: readonly ModuleItem[];
  /** It may do without `export {}`. */
  readonly canBeScript?: boolean;
  readonly closingComments: readonly Comment[];
}
