import type * as java from "../../check/tree.ts";
import type * as ts from "../../emit/tree.ts";
import { defaultValue } from "../tree/build.ts";
import { asOperation } from "../tree/synthetic.ts";
import { constructorArguments } from "./constructor-tags.ts";
import { translateExpression } from "./expressions.ts";
import { withInnerComments } from "./inner-comments.ts";
import { safeVariableName } from "./reserved-words.ts";
import { binary, call, keyword } from "./syntax.ts";
import type { Translation } from "./translation.ts";

export function translateBlock({ statements, closingComments, span }: java.Block, t: Translation): ts.Block {
  return { kind: "block", statements: translateStatements(statements, t), closingComments, span };
}

export function translateStatements(statements: readonly java.Statement[], t: Translation): ts.Statement[] {
  return statements.flatMap((s): ts.Statement[] => {
    if (s.kind === "block" && s.isSpliced) return translateStatements(s.statements, t);
    const steps = s.kind === "expression" ? asOperation(s.expression, "sequence")?.operands : undefined;
    if (!steps?.length) return [translateStatement(s, t)];
    const separate = steps.map((expression, i): java.Statement => ({
      kind: "expression",
      expression,
      span: s.span,
      trivia: i === 0 ? s.trivia : undefined,
    }));
    return translateStatements(separate, t);
  });
}

function translateStatement(s: java.Statement, t: Translation): ts.Statement {
  return withInnerComments(Object.assign(translateBare(s, t), { span: s.span, trivia: s.trivia }));
}

function translateBare(s: java.Statement, t: Translation): ts.Statement {
  const expression = (e: java.Expression): ts.Expression => translateExpression(e, t);
  const nested = (inner: java.Statement): ts.Statement => translateStatement(inner, t);
  switch (s.kind) {
    case "block":
      return translateBlock(s, t);
    case "declare":
      return translateVariables([s], t);
    case "expression":
      return { kind: "expression", expression: expression(s.expression) };
    case "if":
      return {
        kind: "if",
        condition: expression(s.condition),
        whenTrue: nested(s.whenTrue),
        whenFalse: s.whenFalse && nested(s.whenFalse),
      };
    case "while":
    case "do":
      return { kind: s.kind, condition: expression(s.condition), body: nested(s.body) };
    case "for": {
      const declarations = s.initializers.filter((initializer) => initializer.kind === "declare");
      const steps = s.initializers.flatMap((initializer) =>
        initializer.kind === "expression" ? [initializer.expression] : [],
      );
      const list = (all: readonly java.Expression[]): ts.Expression | undefined =>
        all.length > 0 ? all.map(expression).reduce((a, b) => binary(a, ",", b)) : undefined;
      const initializer = declarations.length > 0 ? translateVariables(declarations.map(inHeader), t) : list(steps);
      return {
        kind: "for",
        initializer,
        condition: s.condition && expression(s.condition),
        update: list(s.updates),
        body: nested(s.body),
      };
    }
    case "forEach": {
      const binding = t.bindings.ofLocal(s.variable);
      return {
        kind: "forOf",
        keyword: t.isReassigned(s.variable) ? "let" : "const",
        binding,
        iterable: expression(s.iterable),
        body: nested(s.body),
      };
    }
    case "switch":
      return {
        kind: "switch",
        selector: expression(s.selector),
        cases: s.cases.flatMap((clause) => translateCase(clause, t)),
      };
    case "labeled":
      return translateLabeled(s, t);
    case "break":
    case "continue":
      return { kind: s.kind, label: s.label && safeVariableName(s.label) };
    case "return":
    case "throw":
      return { kind: s.kind, value: s.value && expression(s.value) };
    case "try": {
      const [clause] = s.catches;
      const handler = clause && { binding: t.bindings.ofLocal(clause.parameter), body: translateBlock(clause.body, t) };
      return {
        kind: "try",
        body: translateBlock(s.body, t),
        handler,
        finalizer: s.finalizer && translateBlock(s.finalizer, t),
      };
    }
    case "constructorCall":
      return {
        kind: "expression",
        expression: call(keyword("super"), constructorArguments(s.method, s.args.map(expression), t)),
      };
    case "empty":
      return { kind: "empty" };
    default:
      throw new Error(`No pass lowered this ${s.kind} statement`);
  }
}

/** A `for` header allows no `!` after a name. */
const inHeader = (s: java.LocalDeclaration): java.LocalDeclaration =>
  s.isDefinite && s.symbol.type.kind === "primitive"
    ? { ...s, isDefinite: false, initializer: defaultValue(s.symbol.type, s.span) }
    : { ...s, isDefinite: false };

function translateLabeled({ label, body }: java.Labeled, t: Translation): ts.Statement {
  return { kind: "labeled", label: safeVariableName(label), body: translateStatement(body, t) };
}

function translateVariables(declarations: readonly java.LocalDeclaration[], t: Translation): ts.Variables {
  const isConstant = declarations.every(({ symbol, initializer }) => initializer && !t.isReassigned(symbol));
  return {
    kind: "variables",
    keyword: isConstant ? "const" : "let",
    declarators: declarations.map(({ symbol, initializer, needsType, isDefinite }) => ({
      target: t.bindings.ofLocal(symbol),
      type: needsType ? t.writer.slot(symbol) : undefined,
      isDefinite,
      initializer: initializer && translateExpression(initializer, t),
    })),
  };
}

function translateCase({ labels, body, span, trivia }: java.SwitchCase, t: Translation): ts.SwitchCase[] {
  return labels.map((label, i) => ({
    test: label.kind === "constant" ? translateExpression(label.value, t) : undefined,
    body: i === labels.length - 1 ? withoutIdleBraces(translateStatements(body, t)) : [],
    span,
    trivia: trivia && {
      blankLineBefore: i === 0 && trivia.blankLineBefore,
      leading: i === 0 ? trivia.leading : [],
      trailing: i === labels.length - 1 ? trivia.trailing : [],
    },
  }));
}

/** A case needs braces only for the scope of its variables, or to hold their comments. */
function withoutIdleBraces(body: readonly ts.Statement[]): readonly ts.Statement[] {
  const [only] = body;
  if (body.length !== 1 || only.kind !== "block" || only.trivia || only.closingComments?.length) return body;
  return only.statements.some(({ kind }) => kind === "variables") ? body : only.statements;
}
