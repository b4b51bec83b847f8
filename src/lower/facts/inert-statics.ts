/** Whether a class's static initializers have no effect, cannot fail, read nothing that changes, and need only what is loaded. */
import type { ClassSymbol, FieldSymbol, LocalSymbol, MethodSymbol } from "../../check/symbols.ts";
import type { Call, Expression, FieldAccess, Invocation, Statement } from "../../check/tree.ts";
import { DOUBLE, FLOAT } from "../../check/types.ts";
import { initializerParts, isNeverNull, isStatic, isString } from "../tree/queries.ts";
import { mayBeStubbed } from "../untranslated/absent.ts";
import { isInertJdkCall, isPlainKey, isSmallSize, type Arguments } from "./inert-jdk.ts";
import { valuesUsedBy } from "./module-graph.ts";
import type { SourceSet } from "./source-set.ts";

/** JDK classes that can be constructed without arguments and without consequence, by a subclass too. */
const INERT_CONSTRUCTORS =
  /^java\.(lang\.(Object|Record|StringBuilder)|util\.(ArrayList|LinkedList|ArrayDeque|\w*(Hash|Tree)(Map|Set)|BitSet))$/;

const TABLES = /^java\.util\.(ArrayList|(Linked)?Hash(Map|Set))$/;

export interface Loading {
  isLazy(symbol: ClassSymbol): boolean;
  /** Whether `used` is fully defined by the time the module evaluates the body of `user`. */
  isLoadedBefore(used: ClassSymbol, user: ClassSymbol): boolean;
}

export function hasInertStatics(owner: ClassSymbol, set: SourceSet, { isLazy, isLoadedBefore }: Loading): boolean {
  const ready = new Set<FieldSymbol>();
  const running = new Set<MethodSymbol>();
  /** Inert code assigns no parameter, so each stands for its argument. */
  const passed = new Map<LocalSymbol, Expression>();
  /** A constant that is out of reach gets folded, but only in a static field's own initializer. */
  let isInBlock = false;
  const isUsable = (used: ClassSymbol): boolean => used === owner || !isLazy(used);
  /** Until its body has run, a class's name is bound only inside that body. */
  const isLoaded = (used: ClassSymbol): boolean =>
    used === owner ? ([...running].at(-1)?.owner ?? owner) === owner : isLoadedBefore(used, owner);

  const known: Arguments = {
    resolve: (e) => (e.kind === "local" && passed.get(e.symbol)) || e,
    isPresent(argument) {
      const e = known.resolve(argument);
      if (isNeverNull(e) || e.kind === "convert") return true;
      if (e.kind === "call") return e.method.owner.origin === "jdk";
      const initializer = finalValueOf(e);
      return initializer !== undefined && known.isPresent(initializer);
    },
  };

  function finalValueOf(e: Expression): Expression | undefined {
    if (e.kind !== "field" || !isStatic(e.symbol) || !e.symbol.modifiers.has("final")) return undefined;
    const members = set.declarationOf(e.symbol.owner)?.members ?? [];
    return members.filter((m) => m.kind === "fieldDeclaration").find((m) => m.symbol === e.symbol)?.initializer;
  }

  function isInertRead({ symbol, target }: FieldAccess): boolean {
    if (!isStatic(symbol)) return target?.kind === "this";
    if (target) return false;
    if (symbol.owner === owner) return ready.has(symbol);
    if (symbol.constant !== undefined) return true;
    if (set.unitOf(symbol.owner)?.external?.kind === "mapped") return false;
    // The standard streams are final, and yet can be replaced.
    return symbol.modifiers.has("final") && symbol.owner.binaryName !== "java.lang.System" && isUsable(symbol.owner);
  }

  function isInert(e: Expression): boolean {
    if (e.constant !== undefined && running.size === 0 && !isInBlock) return true;
    if (!valuesUsedBy(e).every(isLoaded) || mayBeStubbed(e, set.runtime)) return false;
    switch (e.kind) {
      case "literal":
      case "local":
      case "classLiteral":
        return true;
      case "field":
        return isInertRead(e);
      case "unary":
        return isInert(e.operand);
      case "convert":
        return e.conversion !== "unbox" && isInert(e.operand);
      case "binary": {
        const mayThrow = "/%".includes(e.operator) && e.type !== DOUBLE && e.type !== FLOAT && !e.right.constant;
        return !mayThrow && isInert(e.left) && isInert(e.right);
      }
      case "conditional":
        return [e.condition, e.whenTrue, e.whenFalse].every(isInert);
      case "concat":
        return e.parts.every((part) => (part.type.kind === "primitive" || isString(part.type)) && isInert(part));
      case "assign":
        return e.target.kind === "field" && e.target.target?.kind === "this" && isInert(e.value);
      case "newArray":
        return (
          e.elements?.every(isInert) ??
          (e.dimensions.length === 1 && isSmallSize(e.dimensions[0]) && isInert(e.dimensions[0]))
        );
      case "lambda":
        return !e.bound && valuesUsedBy(e).every(isUsable);
      case "new":
        if (!isUsable(e.method.owner) || !e.args.every(isInert)) return false;
        return isInertConstruction(e) || isInertJdkCall(e, known);
      case "call":
        if (!e.args.every(isInert) || (e.target && !isInert(e.target))) return false;
        return e.method.owner.origin === "jdk" ? isInertJdkCall(e, known) : isInertFactory(e);
      default:
        return false;
    }
  }

  function run({ method, args }: Invocation, isInertBody: (statements: readonly Statement[]) => boolean): boolean {
    const declaration = set.methodOf(method);
    if (!declaration?.body || running.has(method)) return false;
    running.add(method);
    declaration.parameters.forEach((parameter, i) => passed.set(parameter, known.resolve(args[i])));
    const result = isInertBody(declaration.body.statements);
    running.delete(method);
    return result;
  }

  /** A static method that only returns a value. A generic result could need a cast. */
  function isInertFactory(e: Call): boolean {
    const { method } = e;
    if (!isStatic(method) || e.target || !isUsable(method.owner) || method.returnType.kind === "variable") return false;
    if (method.modifiers.has("synchronized")) return false;
    return run(e, ([first]) => first?.kind === "return" && first.value !== undefined && isInert(first.value));
  }

  function isInertStatement(statement: Statement): boolean {
    if (statement.kind === "expression") return isInert(statement.expression);
    if (statement.kind !== "constructorCall" || mayBeStubbed(statement, set.runtime)) return false;
    const { owner: called } = statement.method;
    if (called !== owner && !isLoadedBefore(called, owner)) return false;
    return statement.args.every(isInert) && isInertConstruction(statement);
  }

  function isInertConstruction(e: Invocation): boolean {
    const declaration = set.declarationOf(e.method.owner);
    if (!declaration) {
      const name = e.method.owner.binaryName;
      return name === "java.lang.Enum" || (e.method.parameterTypes.length === 0 && INERT_CONSTRUCTORS.test(name));
    }
    return run(
      e,
      (statements) =>
        statements.every(isInertStatement) &&
        initializerParts(declaration, "instance").every(
          (part) => part.kind === "fieldDeclaration" && (!part.initializer || isInert(part.initializer)),
        ),
    );
  }

  /** `TABLE.put(key, value)` or `TABLE.add(key)`, on a collection that this class has just made. */
  function fillsOwnTable(statement: Statement): boolean {
    if (statement.kind !== "expression" || statement.expression.kind !== "call") return false;
    const { target, method, args } = statement.expression;
    if (target?.kind !== "field" || target.symbol.owner !== owner) return false;
    const table = finalValueOf(target);
    if (table?.kind !== "new" || !TABLES.test(table.type.symbol.binaryName)) return false;
    const isFilling = method.name === "put" || (method.name === "add" && args.length === 1);
    return isFilling && isPlainKey(args[0], known) && [target, ...args].every(isInert);
  }

  return initializerParts(set.declarationOf(owner)!, "static").every((part) => {
    isInBlock = part.kind === "initializer";
    if (part.kind === "initializer") return part.body.statements.every(fillsOwnTable);
    if (part.initializer && !isInert(part.initializer)) return false;
    ready.add(part.symbol);
    return true;
  });
}
