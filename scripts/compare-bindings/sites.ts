/** The calls, creations and method references of a checked program, in the words of JavacBindings.java. */
import type { MethodSymbol } from "../../src/check/symbols.ts";
import type { CompilationUnit, Expression, Member, New, Statement } from "../../src/check/tree.ts";
import { erase } from "../../src/check/types.ts";
import type { JavaType } from "../../src/check/types.ts";
import type { SourceFile, Span } from "../../src/syntax/source.ts";

/** Known by its file, end and kind: calls in a chain share their start, but never their end. */
export interface Site {
  readonly file: SourceFile;
  readonly end: number;
  readonly kind: string;
  readonly method: string;
  readonly type: string;
}

type Node = Expression | Statement | Member;

/** What leads out of the tree, into symbols and source text. */
const LINKS = new Set(["symbol", "method", "type", "span", "of", "viaSuper", "variable", "binding", "parameter"]);

function showType(written: JavaType): string {
  const type = erase(written);
  if (type.kind === "array") return `${showType(type.element)}[]`;
  if (type.kind === "class") return type.symbol.binaryName;
  return type.kind === "primitive" ? type.name : type.kind;
}

const showMethod = ({ owner, name, parameterTypes }: MethodSymbol): string =>
  `${owner.binaryName}.${name}(${parameterTypes.map(showType).join(", ")})`;

/** For an anonymous class, the constructor of its superclass. */
function constructorOf({ body, method }: New): MethodSymbol {
  const declaration = body?.members.find((member) => member.kind === "methodDeclaration" && member.symbol === method);
  const statements = declaration?.kind === "methodDeclaration" ? declaration.body?.statements : undefined;
  return statements?.find((statement) => statement.kind === "constructorCall")?.method ?? method;
}

function boundMethod(node: Node): string {
  switch (node.kind) {
    case "call":
    case "constructorCall":
      return showMethod(node.method);
    case "new":
      return showMethod(constructorOf(node));
    case "arrayClone":
      return "array.clone";
    case "newArray":
      return "array.<init>";
    case "convert":
    case "cast":
      return boundMethod(node.operand);
    default:
      return node.kind;
  }
}

/** An implicit `super()` borrows the span of a declaration. */
const isWritten = ({ file, end }: Span): boolean => file.text[end - 1] === ";";

export function sitesOf(unit: CompilationUnit): Site[] {
  const sites: Site[] = [];
  const add = (kind: string, { file, end }: Span, bound: Node, type: string): void =>
    void sites.push({ file, end, kind, method: boundMethod(bound), type });
  const visit = (value: unknown): void => {
    if (typeof value !== "object" || value === null) return;
    const node = value as Node;
    if (node.kind === "lambda" && node.isMethodReference) {
      add("reference", node.span, node.body, showType(node.type));
      return visit(node.bound);
    }
    if (node.kind === "call" || node.kind === "arrayClone") add("call", node.span, node, showType(node.type));
    if (node.kind === "new") add("new", node.span, node, showType(node.type));
    if (node.kind === "constructorCall" && isWritten(node.span)) add("constructor call", node.span, node, "void");
    for (const [key, child] of Object.entries(value)) {
      if (!LINKS.has(key) && !/Types?$|^(?:types|typeArguments|parameters|nameSpan)$/.test(key)) visit(child);
    }
  };
  visit(unit.classes);
  return sites;
}
