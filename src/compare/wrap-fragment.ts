/** Writes out the class that `syntax/fragment` makes of a fragment, so that javac can compile it. */
import type { MainMethod } from "../project/compilation.ts";
import type {
  Call,
  ClassDeclaration,
  FieldDeclaration,
  MethodDeclaration,
  Return,
  Statement,
  TypeNode,
} from "../syntax/ast.ts";
import { SCRIPT } from "../syntax/fragment/assemble.ts";
import { Lookahead } from "../syntax/grammar/lookahead.ts";
import { type Token, words } from "../syntax/scan.ts";
import type { JavaWriter } from "./java-writer.ts";

/** CompilePrograms.java takes this name off the binary names of the classes in it. */
export const HOLDER = "JavatsSnippet";
export const FRAGMENT_MAIN = "JavatsMain";

const SUPPORT = `
  @SuppressWarnings("unchecked")
  static <T extends java.lang.Throwable> T unchecked$(java.lang.Throwable thrown) throws T { throw (T) thrown; }
  static void show$(java.lang.Object value) {
    if (value instanceof java.io.PrintStream || value instanceof java.io.PrintWriter) return;
    java.lang.String text = java.util.Arrays.deepToString(new java.lang.Object[] { value });
    java.lang.System.out.println(text.substring(1, text.length() - 1));
  }`.replace(/\s+/g, " ");

const OF_OBJECT = words("toString hashCode equals clone finalize");
const DROPPED = words("public protected private static");

export interface Wrapping {
  readonly main: MainMethod;
  /** Only types tell whether a last call has a value to print, so both are tried. */
  readonly printsResult: boolean;
}

export function wrapFragment(out: JavaWriter, holder: ClassDeclaration, { main, printsResult }: Wrapping): void {
  const name = holder.fragment?.isCompactFile ? holder.name.text : HOLDER;
  out.write(`class ${name} {`, SUPPORT);
  renameObjectMethods(out, holder);
  let passesArguments = false;
  for (const member of holder.body.members) {
    if (member.kind === "method") dropThis(out, member.body, name);
    if (member.kind === "field") {
      passesArguments ||= member.span.start === member.span.end;
      writeField(out, member, "static");
    } else if (member.kind === "classDeclaration") writeClass(out, member);
    else if (member.kind === "method" && member.name.text !== SCRIPT) writeMethod(out, member);
    else if (member.kind === "method") writeScript(out, member.body?.statements ?? [], printsResult);
  }
  out.write(
    `} class ${FRAGMENT_MAIN} { public static void main(java.lang.String[] args) throws java.lang.Throwable {`,
    passesArguments ? `${name}.args = args;` : "",
    `${name}.script$();`,
    main.methodName === "" ? "" : `${name}.main(${main.takesArguments ? "args" : ""});`,
    "} }",
  );
}

/** A static method cannot have the signature of one of `Object`'s. */
function renameObjectMethods(out: JavaWriter, { body }: ClassDeclaration): void {
  const methods = body.members.filter((member) => member.kind === "method");
  const clashing = methods.filter(({ name }) => OF_OBJECT.has(name.text));
  const calls = (nodesIn(methods, "call", ["members"]) as Call[]).filter(
    ({ name, target }) => (!target || target.kind === "this") && clashing.some((each) => each.name.text === name.text),
  );
  for (const { name } of [...clashing, ...calls]) out.replacements.set(out.within(name.span)[0], `${name.text}$`);
}

function writeType(out: JavaWriter, type: TypeNode): void {
  if (type.kind === "arrayType") {
    writeType(out, type.element);
    out.write("[]");
  } else out.write(type.kind === "namedType" && type.span.start === type.span.end ? type.name.text : type.span);
}

function writeField(out: JavaWriter, field: FieldDeclaration, modifier: string): void {
  const [{ name, type, initializer }] = field.declarators;
  // CompilePrograms.java replaces the mark with the local's type.
  if (field.inferredFrom) {
    out.write(`static void infer$${name.text}() throws java.lang.Throwable { var inferred$ =`, field.inferredFrom.span);
    return out.write(`; } static /*var*/Object ${name.text};`);
  }
  out.write(modifier, initializer ? "final" : "");
  writeType(out, type);
  out.write(name.text, ...(initializer ? ["=", initializer.span] : []), ";");
}

/** Without its annotations and its access. */
function withoutHeader(tokens: readonly Token[]): Token[] {
  const kept: Token[] = [];
  let at = 0;
  for (; ; at++) {
    const { text } = tokens[at];
    if (text === "@" && tokens[at + 1].text !== "interface") {
      for (at++; tokens[at + 1].text === ".";) at += 2;
      if (tokens[at + 1].text !== "(") continue;
      at = new Lookahead(tokens).groupEnd(at + 1) - 1;
    } else if (/^(?:final|abstract|sealed|non-sealed|synchronized|strictfp)$/.test(text)) kept.push(tokens[at]);
    else if (!DROPPED.has(text) && text !== "default") return [...kept, ...tokens.slice(at)];
  }
}

function writeClass(out: JavaWriter, { span, name, modifiers, body }: ClassDeclaration): void {
  const isFromConstructor = body.members.some((member) => member.kind === "constructor" && member.name === name);
  if (!isFromConstructor) return out.write("static", withoutHeader(out.within(span)));
  out.write(...modifiers.map(({ keyword }) => keyword), `class ${name.text} {`);
  for (const member of body.members) {
    // `this.x = x` implies a field.
    if (member.kind === "field" && out.within(member.span)[0].text === "this") writeField(out, member, "");
    else out.write(member.span);
  }
  out.write("}");
}

/** Checked exceptions may escape it. */
function writeMethod(out: JavaWriter, { span, body }: MethodDeclaration): void {
  if (!body) return out.write(span);
  const header = withoutHeader(out.within({ start: span.start, end: body.span.start }));
  out.write("static", header, "{ try", body.span);
  out.write("catch (java.lang.Throwable thrown$) { throw unchecked$(thrown$); } }");
}

/** `this.x` is `x`. */
function dropThis(out: JavaWriter, code: unknown, holder: string): void {
  for (const { span } of nodesIn(code, "this", ["members"])) {
    const [token] = out.within(span);
    const next = out.tokens[out.tokens.indexOf(token) + 1];
    if (next.text === "." || next.text === "::") out.replacements.set(token, holder);
  }
}

function writeScript(out: JavaWriter, statements: readonly Statement[], printsResult: boolean): void {
  for (const { span, value } of nodesIn(statements, "return", ["members", "lambda"]) as Return[]) {
    const tokens = out.within(span);
    if (!value || tokens[tokens.length - 1].text !== ";") continue;
    out.replacements.set(tokens[0], "{ show$(").set(tokens[tokens.length - 1], "); return; }");
  }
  out.write("static void script$() throws java.lang.Throwable {");
  for (const statement of statements) {
    out.moveTo(statement.span.start);
    writeStatement(out, statement, printsResult);
  }
  out.write("}");
}

function writeStatement(out: JavaWriter, statement: Statement, printsResult: boolean): void {
  if (statement.kind === "localDeclaration") {
    for (const { name, type, initializer } of statement.declarators) {
      if (statement.modifiers.length > 0) out.write("final");
      if (type) writeType(out, type);
      out.write(type ? "" : "var", name.text, ...(initializer ? ["=", initializer.span] : []), ";");
    }
  } else if (statement.kind !== "expression") {
    const tokens = out.within(statement.span);
    out.write(tokens, /^[;}]$/.test(tokens.at(-1)?.text ?? ";") ? "" : ";");
  } else if (statement.isResult && printsResult) out.write("show$(", statement.expression.span, ");");
  else {
    const { expression } = statement;
    const setsSharedVariable = expression.kind === "assign" && expression.operatorSpan === expression.target.span;
    if (!setsSharedVariable) return out.write(expression.span, ";");
    const { target, value } = expression;
    out.write(target.span, "=");
    if (value.kind === "newArray" && value.span === value.initializer?.span) {
      out.write("new");
      writeType(out, value.type);
    }
    out.write(value.span, ";");
  }
}

/** The nodes of a kind, outside nodes that have a key or a kind among `barriers`. */
export function nodesIn(root: unknown, kind: string, barriers: readonly string[] = []): Pick<Statement, "span">[] {
  if (typeof root !== "object" || root === null) return [];
  const node = root as Statement;
  if (barriers.some((barrier) => barrier in node || node.kind === barrier)) return [];
  const inner = Object.entries(node).flatMap(([key, child]) =>
    /span$|^trivia$/i.test(key) ? [] : nodesIn(child, kind, barriers),
  );
  return node.kind === kind ? [node, ...inner] : inner;
}
