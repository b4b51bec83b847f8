/**
 * Gathers a lazy class's static initializers into the one block that the runtime runs on first use (JLS §12.4.2).
 *   before:  static int ratio = load();  static { check(); }
 *   after:   static int ratio = 0;       static { ratio = load(); check(); }
 * Reads and calls need no guard, since the runtime traps them until then. Construction does.
 */
import type * as java from "../../../check/tree.ts";
import { VOID, rawType } from "../../../check/types.ts";
import { expressionPass, type Pass, type UnitContext } from "../../pass.ts";
import { block, evaluate, literal, newLocal, prepend, read } from "../../tree/build.ts";
import { on } from "../../tree/outline.ts";
import {
  initializerParts,
  isConstructor,
  isImpliedArguments,
  isInert,
  isReference,
  isStaticMember,
  isString,
  scriptOf,
  type InitializerPart,
} from "../../tree/queries.ts";
import { operation, runtimeCall, sequence, typeValue } from "../../tree/synthetic.ts";
import { contains, rewrite } from "../../tree/walk.ts";
import type { ClassSymbol, FieldSymbol } from "../../../check/symbols.ts";
import type { Span } from "../../../syntax/source.ts";
import { assigns, statementsOf, unbraced, withDefault } from "./field-defaults.ts";

export const orderStaticInitializers: Pass = { name: "orderStaticInitializers", run: order };

function order(declaration: java.ClassDeclaration, context: UnitContext): java.ClassDeclaration {
  const { symbol, span } = declaration;
  const isLazy = context.facts.isLazy(symbol);
  const isDeferred = (part: InitializerPart): boolean =>
    isLazy && (part.kind === "initializer" || part.symbol.constant === undefined);
  const deferred = initializerParts(declaration, "static").filter(isDeferred);
  const code = unbraced(deferred.flatMap((part) => guardedStatementsOf(part, symbol, context)));
  const unguarded = deferred.flatMap((part) => statementsOf(part, undefined));
  const script = scriptOf(declaration)?.body?.statements;
  const defined = new Set<FieldSymbol>();

  /** A constant needs no initialization in Java, so it must not depend on the order of loading here. */
  function foldUnloadedConstants(initializer: java.Expression): java.Expression {
    const isUnloaded = ({ symbol: field }: java.FieldAccess): boolean =>
      field.owner === symbol ? !defined.has(field) : !context.facts.isLoadedBefore(field.owner, symbol);
    return rewrite(initializer, {
      skip: (node) => node.kind === "lambda",
      expression: (e) =>
        e.kind === "field" && e.constant !== undefined && isUnloaded(e) ? literal(e.constant, e.type, e.span) : e,
    });
  }

  const members = declaration.members.flatMap((member): java.Member[] => {
    if (isConstructor(member) && isInitializedByNew(symbol, context)) {
      return [{ ...member, body: prepend([evaluate(constructorGuard(member.span))], member.body!) }];
    }
    if (!isStaticMember(member) || (member.kind !== "fieldDeclaration" && member.kind !== "initializer"))
      return [member];
    const isLast = member === deferred.at(-1) && context.facts.hasStaticInitializer(symbol);
    const gathered: java.Member[] = isLast
      ? [{ kind: "initializer", isStatic: true, body: block(code, span), span }]
      : [];
    if (member.kind === "initializer") return isLazy ? gathered : [member];
    const field =
      isDeferred(member) || !member.initializer
        ? withDefault(member, assigns(script ?? unguarded, member.symbol) || isImpliedArguments(member.symbol))
        : { ...member, initializer: foldUnloadedConstants(member.initializer) };
    defined.add(member.symbol);
    return [field, ...gathered];
  });
  return { ...declaration, members };
}

/** Where a part may reach untranslated code, the class goes on without the fields that depend on it. */
function guardedStatementsOf(
  part: InitializerPart,
  owner: ClassSymbol,
  { facts, types }: UnitContext,
): readonly java.Statement[] {
  const { span } = part;
  const statements = statementsOf(part, undefined);
  const withheld = statements.length > 0 && facts.withheldStatics(owner, span);
  if (!withheld) return statements;
  const origin = { type: VOID, span };
  const [object, string] = ["Object", "String"].map((name) => rawType(types.classNamed(`java.lang.${name}`)));
  const parameter = newLocal("thrown", object);
  const names = withheld.map((field) => literal(facts.fieldName(field), string, span));
  const operands = [read(parameter, span), typeValue(rawType(owner), span), operation("array", "", names, origin)];
  const body = block([evaluate(runtimeCall("withholdFields", operands, origin))], span);
  return [
    {
      kind: "try",
      resources: [],
      body: block(unbraced(statements), span),
      catches: [{ parameter, types: [], body, span }],
      span,
    },
  ];
}

/** Only an enum's own initializer constructs it, or the class of a constant's body. */
function isInitializedByNew(symbol: ClassSymbol, { facts }: Pick<UnitContext, "facts">): boolean {
  if (symbol.superclass?.symbol.form === "enum") return facts.hasStaticInitializer(symbol);
  return symbol.form !== "enum" && facts.isLazy(symbol);
}

/** Names the class being created: one that was initialized from within its superclass outlives that class's failure. */
function constructorGuard(span: Span): java.Expression {
  const origin = { type: VOID, span };
  return runtimeCall("initialize", [operation("keyword", "new.target", [], origin)], origin);
}

function initialization(symbol: ClassSymbol, span: Span): java.Expression {
  return runtimeCall("initialize", [typeValue(rawType(symbol), span)], { type: VOID, span });
}

/**
 * `new` initializes the class before it evaluates the arguments (JLS §15.9.4), so the constructor's guard is too late
 * where they have effects, can fail, or read what an initializer could change.
 *   before:  new Coin(next())
 *   after:   (initialize(Coin), new Coin(next()))
 */
export const initializeBeforeArguments = expressionPass(
  "initializeBeforeArguments",
  { acts: on("new") },
  (e, { facts, types, owner, explain }) => {
    if (e.kind !== "new" || !isInitializedByNew(e.type.symbol, { facts })) return e;
    if (types.isSubclass(owner.symbol, e.type.symbol)) return e;
    const isSettled = (node: java.Expression): boolean => {
      if (node.constant !== undefined) return true;
      switch (node.kind) {
        case "literal":
        case "local":
        case "this":
        case "classLiteral":
          return true;
        case "lambda":
          return !node.bound;
        case "field": {
          const { target, symbol } = node;
          if (!symbol.modifiers.has("final")) return false;
          return target ? target.kind === "this" : symbol.owner === owner.symbol || !facts.isLazy(symbol.owner);
        }
        case "newArray":
          return node.elements?.every(isSettled) ?? false;
        case "concat":
          return node.parts.every((part) => (!isReference(part.type) || isString(part.type)) && isSettled(part));
        default:
          return isInert(node) && !contains(node, (inner) => inner.kind === "field" && !isSettled(inner));
      }
    };
    if (e.args.every(isSettled)) return e;
    explain?.("initialize-before-arguments", e);
    return sequence(initialization(e.type.symbol, e.span), e);
  },
);
