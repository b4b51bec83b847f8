/**
 * A class is initialized on first use (JLS §12.4.1), a module when it is imported. Plain static fields do where no one
 * could tell: every initializer has no effect, cannot fail, reads nothing that changes, and needs only what is loaded.
 */
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../../check/symbols.ts";
import type { Expression, Statement } from "../../check/tree.ts";
import { DOUBLE, FLOAT } from "../../check/types.ts";
import {
  directSupertypes,
  initializerParts,
  isInterface,
  isStatic,
  isString,
  type InitializerPart,
} from "../tree/queries.ts";
import { valuesUsedBy } from "./module-graph.ts";
import { lineageOf, type SourceSet } from "./source-set.ts";

export interface StaticInitialization {
  isLazy(symbol: ClassSymbol): boolean;
  hasStaticInitializer(symbol: ClassSymbol): boolean;
  /** Whether `used` is fully defined by the time the module evaluates the body of `user`. */
  isLoadedBefore(used: ClassSymbol, user: ClassSymbol): boolean;
}

/** JDK classes that can be constructed without arguments and without consequence. */
const INERT_CONSTRUCTORS =
  /^java\.(lang\.(Object|Record|StringBuilder)|util\.(ArrayList|LinkedList|ArrayDeque|\w*(Hash|Tree)(Map|Set)|BitSet))$/;

const LARGEST_EAGER_ARRAY = 1 << 16;

export function planStaticInitialization(
  set: SourceSet,
  inCycle: (a: ClassSymbol, b: ClassSymbol) => boolean,
): StaticInitialization {
  const decided = new Map<ClassSymbol, boolean>();

  function isLoadedBefore(used: ClassSymbol, user: ClassSymbol): boolean {
    const unit = set.unitOf(used);
    if (unit !== set.unitOf(user)) return !inCycle(used, user);
    const position = (symbol: ClassSymbol): number => unit!.classes.indexOf(set.declarationOf(symbol)!);
    return position(used) <= position(user) && directSupertypes(used).every((type) => isLoadedBefore(type, user));
  }

  function isLazy(symbol: ClassSymbol): boolean {
    if (symbol.origin === "jdk") return false;
    if (!decided.has(symbol)) {
      decided.set(symbol, true);
      decided.set(symbol, initializedWith(symbol).some(isLazy) || !hasInertStatics(symbol));
    }
    return decided.get(symbol)!;
  }

  function hasInertStatics(owner: ClassSymbol): boolean {
    const ready = new Set<FieldSymbol>();
    const constructing = new Set<MethodSymbol>();
    const isUsable = (used: ClassSymbol): boolean => used === owner || !isLazy(used);

    function isInert(e: Expression): boolean {
      // A constant that is out of reach gets folded, but not inside a constructor.
      if (e.constant !== undefined && constructing.size === 0) return true;
      if (!valuesUsedBy(e).every((used) => isLoadedBefore(used, owner))) return false;
      switch (e.kind) {
        case "literal":
        case "local":
        case "classLiteral":
          return true;
        case "field":
          if (!isStatic(e.symbol)) return e.target?.kind === "this";
          if (e.target) return false;
          if (e.symbol.owner === owner) return ready.has(e.symbol);
          return e.constant !== undefined || (e.symbol.isEnumConstant && isUsable(e.symbol.owner));
        case "unary":
          return isInert(e.operand);
        case "convert":
          return e.conversion !== "unbox" && isInert(e.operand);
        case "binary": {
          const mayThrow = "/%".includes(e.operator) && e.type !== DOUBLE && e.type !== FLOAT && !e.right.constant;
          return !mayThrow && isInert(e.left) && isInert(e.right);
        }
        case "concat":
          return e.parts.every((part) => (part.type.kind === "primitive" || isString(part.type)) && isInert(part));
        case "assign":
          return e.target.kind === "field" && e.target.target?.kind === "this" && isInert(e.value);
        case "newArray":
          return (
            e.elements?.every(isInert) ??
            (e.dimensions.length === 1 && isSmallLength(e.dimensions[0]) && isInert(e.dimensions[0]))
          );
        case "lambda":
          return !e.bound && valuesUsedBy(e).every(isUsable);
        case "new":
          return isUsable(e.method.owner) && e.args.every(isInert) && isInertConstructor(e.method);
        default:
          return false;
      }
    }

    function isInertStatement(statement: Statement): boolean {
      if (statement.kind === "expression") return isInert(statement.expression);
      if (statement.kind !== "constructorCall") return false;
      return statement.args.every(isInert) && isInertConstructor(statement.method);
    }

    function isInertConstructor(constructor: MethodSymbol): boolean {
      const declaration = set.declarationOf(constructor.owner);
      if (!declaration) {
        const name = constructor.owner.binaryName;
        return name === "java.lang.Enum" || (constructor.parameterTypes.length === 0 && INERT_CONSTRUCTORS.test(name));
      }
      if (constructing.has(constructor)) return false;
      constructing.add(constructor);
      const result =
        set.methodOf(constructor)!.body!.statements.every(isInertStatement) &&
        initializerParts(declaration, "instance").every(
          (part) => part.kind === "fieldDeclaration" && (!part.initializer || isInert(part.initializer)),
        );
      constructing.delete(constructor);
      return result;
    }

    return initializerParts(set.declarationOf(owner)!, "static").every((part) => {
      if (part.kind === "initializer" || (part.initializer && !isInert(part.initializer))) return false;
      ready.add(part.symbol);
      return true;
    });
  }

  function hasStaticInitializer(symbol: ClassSymbol): boolean {
    const hasCode = (part: InitializerPart): boolean =>
      part.kind === "initializer" || (part.initializer !== undefined && part.symbol.constant === undefined);
    return isLazy(symbol) && initializerParts(set.declarationOf(symbol)!, "static").some(hasCode);
  }

  return { isLazy, hasStaticInitializer, isLoadedBefore };
}

function isSmallLength({ constant }: Expression): boolean {
  return typeof constant === "number" && constant >= 0 && constant <= LARGEST_EAGER_ARRAY;
}

/** The supertypes that are initialized before a class: superclasses, and interfaces with default methods. */
function initializedWith(symbol: ClassSymbol): ClassSymbol[] {
  if (isInterface(symbol)) return [];
  const hasDefaults = (type: ClassSymbol): boolean =>
    type.methods.some((m) => !isStatic(m) && !m.modifiers.has("abstract"));
  return lineageOf(symbol)
    .slice(1)
    .filter((type) => type.origin === "source" && (!isInterface(type) || hasDefaults(type)));
}
