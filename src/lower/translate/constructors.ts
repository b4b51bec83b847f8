/**
 * JavaScript has one constructor. Several become one with default values or optional parameters where that is exact,
 * and with a union of tuples elsewhere. Where they have comments, each keeps its own on an overload signature.
 */
import type * as java from "../../check/tree.ts";
import type * as ts from "../../emit/tree.ts";
import type { Comment } from "../../syntax/source.ts";
import { splitConstructor } from "../tree/queries.ts";
import { tagName } from "./constructor-tags.ts";
import { bodyOf, mergedBody, tupleOf, unbraced } from "./constructor-tuples.ts";
import { translateExpression } from "./expressions.ts";
import { translateParameters } from "./members.ts";
import {
  findDefaults,
  isInitializationGuard,
  shareParameters,
  type Constructor,
  type Defaults,
} from "./optional-parameters.ts";
import { safeVariableName } from "./reserved-words.ts";
import { translateBlock, translateStatements } from "./statements.ts";
import * as js from "./syntax.ts";
import type { Translation } from "./translation.ts";

type Implementation = Pick<ts.Method, "parameters" | "body">;

export function translateConstructors(constructors: readonly Constructor[]): ts.Member[] {
  const [{ declaration, t }] = constructors;
  const visibilities = constructors.map((c) => t.facts.visibility(c.declaration.symbol));
  const visibility = visibilities.includes(undefined)
    ? undefined
    : visibilities.includes("protected")
      ? "protected"
      : "private";
  const head: Omit<ts.Method, "parameters"> = {
    kind: "method",
    name: "constructor",
    modifiers: visibility ? [visibility] : [],
    typeParameters: [],
    span: declaration.span,
  };

  if (constructors.length === 1) {
    if (isIdle(declaration, t)) return [];
    if (t.owner.symbol.nesting === "anonymous") nameForwardedParameters(declaration, t);
    const body = t.facts.isStaticHolder(t.owner.symbol) ? withoutSuperCall(declaration) : declaration.body!;
    const parameters = translateParameters(declaration, t);
    return [{ ...head, trivia: declaration.trivia, parameters, body: translateBlock(body, t) }];
  }

  const defaults = findDefaults(constructors);
  const sharing = defaults ? undefined : shareParameters(constructors);
  const implementation = defaults
    ? withDefaults(defaults)
    : sharing
      ? withOptionals(sharing)
      : withTuples(constructors);
  const comments = constructors.map((c) => commentsOf(c, defaults ? c !== defaults.longest : !!sharing));
  const trivia = (leading: readonly Comment[], blankLineBefore: boolean): ts.Method["trivia"] => ({
    blankLineBefore,
    leading,
    trailing: [],
  });
  if (comments.every((own, i) => own.length === 0 || constructors[i] === defaults?.longest))
    return [...tagsOf(constructors), { ...head, ...implementation, trivia: trivia(comments.flat(), true) }];
  const signatures = constructors.map((c, i): ts.Method => {
    const parameters = tupleOf(c).elements.map(({ label, type }) => ({ binding: label, type }));
    return { ...head, parameters, trivia: trivia(comments[i], i === 0 || comments[i].length > 0) };
  });
  return [...tagsOf(constructors), ...signatures, { ...head, ...implementation }];
}

/** The comments around a constructor, and those of a `this(...)` that is not written out. */
function commentsOf({ declaration }: Constructor, dropsDelegation: boolean): Comment[] {
  const { call, epilogue } = splitConstructor(declaration);
  const isDropped = dropsDelegation && call.target === "this";
  return [
    ...[declaration.trivia, isDropped ? call.trivia : undefined].flatMap((t) =>
      t ? [...t.leading, ...t.trailing] : [],
    ),
    ...((isDropped && epilogue.length === 0 && declaration.body!.closingComments) || []),
  ];
}

/** An anonymous class's constructor has no source, so its parameters are named as the superclass names them. */
function nameForwardedParameters(declaration: java.MethodDeclaration, { facts, bindings }: Translation): void {
  const { method, args } = splitConstructor(declaration).call;
  args.forEach((argument, i) => {
    const declared = facts.parameterOf(method, i);
    if (argument.kind === "local" && declared) bindings.ofLocal(argument.symbol).name = safeVariableName(declared.name);
  });
}

function withoutSuperCall(declaration: java.MethodDeclaration): java.Block {
  const statements = declaration.body!.statements.flatMap((s): java.Statement[] => {
    if (s.kind === "constructorCall") return s.trivia ? [{ kind: "empty", span: s.span, trivia: s.trivia }] : [];
    return isInitializationGuard(s) ? [] : [s];
  });
  return { ...declaration.body!, statements };
}

function withDefaults({ longest: { declaration, t }, values }: Defaults): Implementation {
  const parameters = translateParameters(declaration, t).map((parameter, i) => ({
    ...parameter,
    initializer: values[i] && translateExpression(values[i], t),
  }));
  return { parameters, body: translateBlock(declaration.body!, t) };
}

function withOptionals(sharing: readonly Constructor[]): Implementation {
  const [shortest, longest] = [sharing[0], sharing.at(-1)!];
  const required = shortest.declaration.parameters.length;
  const parameters = translateParameters(longest.declaration, longest.t).map((p, i) => ({
    ...p,
    isOptional: i >= required,
  }));
  const absent = js.identifier(longest.t.bindings.global("undefined"));
  const isGiven = ({ declaration }: Constructor): ts.Expression =>
    parameters
      .slice(required, declaration.parameters.length)
      .map(({ binding }) => js.binary(js.identifier(binding), "!==", absent))
      .reduce((a, b) => js.binary(a, "&&", b));
  const parts = sharing.map(({ declaration }) => splitConstructor(declaration));

  if (parts[1].call.target === "this") {
    const additions = sharing.flatMap((c, i): ts.Statement[] =>
      i === 0 || parts[i].epilogue.length === 0
        ? []
        : [{ kind: "if", condition: isGiven(c), whenTrue: bodyOf(c, translateStatements(parts[i].epilogue, c.t)) }],
    );
    return {
      parameters,
      body: js.block([...unbraced(translateBlock(shortest.declaration.body!, shortest.t)), ...additions]),
    };
  }

  // TypeScript allows field initializers only beside one `super(...)` at the top level.
  const sharesSuper = parts.every(
    ({ prologue, call }) => call.args.length === 0 && prologue.every(isInitializationGuard),
  );
  const opening = [...parts[0].prologue.filter(isInitializationGuard), ...(sharesSuper ? [parts[0].call] : [])];
  const choice = sharing.reduce<ts.Statement | undefined>((shorter, c, i) => {
    const own = sharesSuper
      ? parts[i].epilogue
      : c.declaration.body!.statements.filter((s) => !isInitializationGuard(s));
    const whenTrue = bodyOf(c, translateStatements(own, c.t));
    if (!shorter) return whenTrue;
    const isEmpty = shorter.kind === "block" && unbraced(shorter).length === 0;
    return { kind: "if", condition: isGiven(c), whenTrue, whenFalse: isEmpty ? undefined : shorter };
  }, undefined)!;
  return { parameters, body: js.block([...translateStatements(opening, shortest.t), choice]) };
}

function withTuples(constructors: readonly Constructor[]): Implementation {
  const args = { name: "args" };
  const hasTags = constructors.some(({ declaration }) => tagName(declaration.symbol));
  return {
    parameters: [{ binding: args, isRest: true, type: js.union(...constructors.map(tupleOf)) }],
    body: js.block(mergedBody(constructors, args, hasTags)),
  };
}

function tagsOf(constructors: readonly Constructor[]): ts.Property[] {
  return constructors.flatMap(({ declaration: { symbol }, t }): ts.Property[] => {
    const name = tagName(symbol);
    if (!name) return [];
    const initializer = js.call(js.identifier(t.bindings.global("Symbol")), []);
    return [{ kind: "property", modifiers: ["static", "readonly"], name, type: js.keywordType("symbol"), initializer }];
  });
}

/** Whether the inherited constructor does the same, and is as accessible. */
function isIdle({ isImplicit, parameters, body }: java.MethodDeclaration, { facts }: Translation): boolean {
  const [only, ...rest] = body!.statements;
  if (!isImplicit || rest.length > 0 || only.kind !== "constructorCall" || only.args.length !== parameters.length)
    return false;
  const { method, args } = only;
  if (!args.every((argument, i) => argument.kind === "local" && argument.symbol === parameters[i])) return false;
  if (method.owner.origin === "jdk") return /^java\.lang\.(Object|Record|Enum)$/.test(method.owner.binaryName);
  return (
    method.owner.constructors.length === 1 &&
    method.typeParameters.length === 0 &&
    facts.visibility(method) === undefined
  );
}
