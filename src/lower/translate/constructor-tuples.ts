/**
 * The constructor that takes any of several parameter lists: `this(...)` replaces the
 * arguments and goes on, and what follows it in Java runs after the constructor that called `super(...)`.
 *   constructor(...args: [] | [size: int]) {
 *     if (args.length === 0) args = [10];
 *     const [size] = args;
 *     super();
 *   }
 */
import type * as java from "../../check/tree.ts";
import type * as ts from "../../emit/tree.ts";
import { splitConstructor, type ConstructorParts } from "../tree/queries.ts";
import { contains, rewriteOwnStatements } from "../tree/walk.ts";
import { block as javaBlock } from "../tree/build.ts";
import { constructorArguments, tagName, tagOf } from "./constructor-tags.ts";
import { translateExpression } from "./expressions.ts";
import { translateParameters } from "./members.ts";
import { isInitializationGuard, type Constructor } from "./optional-parameters.ts";
import { translateStatements } from "./statements.ts";
import * as js from "./syntax.ts";

export function tupleOf({ declaration, t }: Constructor): ts.Type & { kind: "tuple" } {
  const elements = translateParameters(declaration, t).map(({ binding, type }) => ({
    label: { name: binding.name },
    type: type!,
  }));
  const tag = tagName(declaration.symbol) ? [{ label: { name: "tag" }, type: js.keywordType("symbol") }] : [];
  return { kind: "tuple", elements: [...tag, ...elements] };
}

export function mergedBody(constructors: readonly Constructor[], args: ts.Binding, hasTags: boolean): ts.Statement[] {
  const partsOf = ({ declaration }: Constructor): ConstructorParts => {
    const parts = splitConstructor(declaration);
    return { ...parts, prologue: parts.prologue.filter((s) => !isStandIn(s) && !isInitializationGuard(s)) };
  };
  const depth = (c: Constructor): number => {
    const { call } = partsOf(c);
    return call.target === "super"
      ? 0
      : 1 + depth(constructors.find(({ declaration }) => declaration.symbol === call.method)!);
  };
  const delegating = constructors.filter((c) => depth(c) > 0).sort((a, b) => depth(b) - depth(a));
  const roots = constructors.filter((c) => depth(c) === 0);
  const after = { name: "after" };
  const hasEpilogues = delegating.some((c) => partsOf(c).epilogue.length > 0);
  const first = { kind: "index", object: js.identifier(args), index: js.number(0) } as const;

  function testFor({ declaration, t }: Constructor): ts.Expression {
    const tag = tagOf(declaration.symbol, t);
    if (tag) return js.binary(first, "===", tag);
    const count = declaration.parameters.length;
    const hasLength = js.binary(js.member(js.identifier(args), "length"), "===", js.number(count));
    const isAmbiguous = constructors.some(
      (c) => tagName(c.declaration.symbol) && c.declaration.parameters.length + 1 === count,
    );
    return isAmbiguous
      ? js.binary(
          hasLength,
          "&&",
          js.binary({ kind: "prefix", operator: "typeof", operand: first }, "!==", js.text("symbol")),
        )
      : hasLength;
  }

  function unpack(c: Constructor): ts.Statement[] {
    const { parameters, symbol } = c.declaration;
    if (parameters.length === 0) return [];
    const target = [
      ...(tagName(symbol) ? [undefined] : []),
      ...parameters.map((parameter) => c.t.bindings.ofLocal(parameter)),
    ];
    const initializer: ts.Expression = hasTags
      ? { kind: "as", operand: js.identifier(args), type: tupleOf(c) }
      : js.identifier(args);
    return [
      {
        kind: "variables",
        keyword: parameters.some((p) => c.t.isReassigned(p)) ? "let" : "const",
        declarators: [{ target, initializer }],
      },
    ];
  }

  function delegate(c: Constructor): ts.Statement {
    const { prologue, call, epilogue } = partsOf(c);
    const next = constructorArguments(
      call.method,
      call.args.map((argument) => translateExpression(argument, c.t)),
      c.t,
    );
    const replace = {
      ...js.statement(js.binary(js.identifier(args), "=", js.array(next))),
      span: call.span,
      trivia: call.trivia,
    };
    const rest = js.statement(
      js.call(js.member(js.identifier(after), "unshift"), [js.arrow(js.block(translateStatements(epilogue, c.t)))]),
    );
    const body = [...unpack(c), ...translateStatements(prologue, c.t), replace, ...(epilogue.length > 0 ? [rest] : [])];
    return { kind: "if", condition: testFor(c), whenTrue: bodyOf(c, body) };
  }

  // TypeScript allows field initializers only beside one `super(...)` at the top level.
  const isBare = (c: Constructor): boolean => partsOf(c).call.args.length === 0 && partsOf(c).prologue.length === 0;
  const sharesSuper = roots.length > 1 && roots.every(isBare);
  const shared = sharesSuper ? translateStatements([partsOf(roots[0]).call], roots[0].t) : [];

  function rootBody(c: Constructor): ts.Statement[] {
    const { prologue, call, epilogue } = partsOf(c);
    const opening = sharesSuper ? [] : [...prologue, call];
    return [
      ...unpack(c),
      ...translateStatements([...opening, ...(hasEpilogues ? withoutReturns(epilogue) : epilogue)], c.t),
    ];
  }

  const choice = roots.reduceRight<ts.Statement | undefined>((whenFalse, c) => {
    const whenTrue = bodyOf(c, rootBody(c));
    if (!whenFalse) return whenTrue;
    const isEmpty = whenFalse.kind === "block" && unbraced(whenFalse).length === 0;
    return { kind: "if", condition: testFor(c), whenTrue, whenFalse: isEmpty ? undefined : whenFalse };
  }, undefined)!;
  const finish = { name: "finish" };
  const thunks: ts.Type = {
    kind: "array",
    element: { kind: "function", parameters: [], result: js.keywordType("void") },
  };
  const runEpilogues: ts.Statement = {
    kind: "forOf",
    keyword: "const",
    binding: finish,
    iterable: js.identifier(after),
    body: js.statement(js.call(js.identifier(finish), [])),
  };
  return [
    ...translateStatements(roots[0].declaration.body!.statements.filter(isInitializationGuard), roots[0].t),
    ...(hasEpilogues ? [js.constant({ target: after, type: thunks, initializer: js.array([]) })] : []),
    ...standInsOf(roots[0]),
    ...delegating.map(delegate),
    ...shared,
    ...(choice.kind === "block" ? unbraced(choice) : [choice]),
    ...(hasEpilogues ? [runEpilogues] : []),
  ];
}

const isStandIn = (s: java.Statement): boolean => s.kind === "declare" && s.isStandIn === true;

/** Every root constructor declares all of them, and any constructor may assign them. */
function standInsOf({ declaration, t }: Constructor): ts.Statement[] {
  return translateStatements(declaration.body!.statements.filter(isStandIn), { ...t, isReassigned: () => true });
}

export function bodyOf({ declaration }: Constructor, statements: readonly ts.Statement[]): ts.Block {
  return { ...js.block(statements), closingComments: declaration.body!.closingComments };
}

export function unbraced({ statements, closingComments = [] }: ts.Block): readonly ts.Statement[] {
  const trivia = { blankLineBefore: false, leading: closingComments, trailing: [] };
  return closingComments.length === 0 ? statements : [...statements, { kind: "empty", trivia }];
}

/** A `return` must not skip the constructors that delegated to this one. */
function withoutReturns(statements: readonly java.Statement[]): readonly java.Statement[] {
  if (statements.length === 0) return statements;
  const [{ span }] = statements;
  let label = "constructed";
  while (statements.some((s) => contains(s, (node) => node.kind === "labeled" && node.label === label))) label += "_";
  const body = rewriteOwnStatements(javaBlock(statements, span), (s) =>
    s.kind === "return" ? { ...s, kind: "break", label } : s,
  );
  return contains(body, (node) => node.kind === "break" && node.label === label)
    ? [{ kind: "labeled", label, body, span }]
    : statements;
}
