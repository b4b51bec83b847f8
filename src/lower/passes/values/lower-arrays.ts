/**
 * Arrays of numbers are typed arrays, the others plain ones that remember their component type. Indexes and stores
 * are checked unless they are known to be safe (JLS §10.4, §10.5, §15.10).
 *   before:  counts[i] = names[j].length;
 *   after:   setIntAt(counts, i, at(names, j).length);
 */
import type * as java from "../../../check/tree.ts";
import { BOOLEAN, type JavaType } from "../../../check/types.ts";
import { exactArrayVariables, variableOf } from "../../facts/exact-arrays.ts";
import { codePass, type Scope } from "../../pass.ts";
import { on } from "../../tree/outline.ts";
import { isNullLiteral, isObject } from "../../tree/queries.ts";
import {
  asOperation,
  keeping,
  operation,
  operator,
  runtimeCall,
  typeValue,
  withTypeArguments,
  type Operation,
} from "../../tree/synthetic.ts";
import { codeOf, type Node } from "../../tree/walk.ts";
import { discardedExpressions } from "../expressions/expand-compound-assignments.ts";
import { isImpliedByValue } from "../expressions/lower-casts.ts";
import { unwrapElement } from "./wrapping.ts";

export const lowerArrays = codePass(
  "lowerArrays",
  {
    needsGone: ["compound"],
    removes: ["element", "newArray", "arrayLength", "arrayClone"],
    acts: on("element", "newArray", "arrayLength", "arrayClone"),
  },
  (scope) => {
    let discarded: ReadonlySet<Node> | undefined;
    let exactLocals: ReadonlySet<object> | undefined;
    const isExact = (array: java.Expression): boolean => {
      const symbol = variableOf(array);
      if (symbol?.kind === "field") return scope.facts.holdsExactArray(symbol);
      return !!symbol && (exactLocals ??= exactArrayVariables([scope.member])).has(symbol);
    };
    return {
      expression(e, original) {
        if (e.kind !== "assign" || original.kind !== "assign" || original.target.kind !== "element")
          return lowerUse(e, scope);
        return store(
          e,
          original.target,
          (discarded ??= discardedExpressions(codeOf(scope.member)!)).has(original),
          isExact,
          scope,
        );
      },
    };
  },
);

function lowerUse(e: java.Expression, scope: Scope): java.Expression {
  switch (e.kind) {
    case "element":
      return e.isInBounds || scope.isUnchecked
        ? operation("index", "", [e.array, e.index], e)
        : keeping("array-index", checkedRead(e));
    case "arrayLength":
      return operation("property", "length", [e.array], e);
    case "arrayClone":
      return runtimeCall("cloneArray", [e.array], e);
    case "newArray":
      return create(e, scope);
    default:
      return e;
  }
}

const capitalized = (name: string): string => name[0].toUpperCase() + name.slice(1);

const isNumeric = (type: JavaType): boolean => type.kind === "primitive" && type !== BOOLEAN;

function checkedRead(e: java.ArrayAccess): Operation {
  if (e.type.kind !== "primitive") return runtimeCall("at", [e.array, e.index], e);
  // `charAt` is the method of String.
  return runtimeCall(e.type.name === "char" ? "charArrayAt" : `${e.type.name}At`, [e.array, e.index], e);
}

function store(
  e: java.Assignment,
  { array, type, isInBounds }: java.ArrayAccess,
  isDiscarded: boolean,
  isExact: (array: java.Expression) => boolean,
  scope: Scope,
): java.Expression {
  const place = e.target as java.Expression as java.Synthetic;
  const value = asOperation(e.value, "nonNull")?.operands[0] ?? e.value;
  const needsNoStoreCheck = type.kind === "primitive" || isNullLiteral(value) || hasNoSubtypes(type) || isExact(array);
  const stored = isDiscarded ? unwrapElement(e.value, type) : e.value;
  if ((isInBounds && needsNoStoreCheck) || scope.isUnchecked) return plainStore(place, stored, isDiscarded, e);
  const name = type.kind === "primitive" ? `set${capitalized(type.name)}At` : needsNoStoreCheck ? "putAt" : "setAt";
  return keeping("array-store", runtimeCall(name, [...place.operands, stored], e));
}

/** A compound assignment whose read and store are both plain is written as it was. The two share their span. */
function plainStore(
  place: java.Synthetic,
  value: java.Expression,
  isDiscarded: boolean,
  e: java.Assignment,
): java.Expression {
  const { name, operands: [old, operand] = [] } = asOperation(value, "operator") ?? {};
  if (!operand || !asOperation(old, "index") || old.span !== place.span || !/^([-+*/%&|^]|<<|>>>?)$/.test(name!))
    return operator("=", [place, value], e);
  const isStep = operand.kind === "literal" && operand.text === undefined && Number(operand.constant) === 1;
  if (!isStep || !isDiscarded || (name !== "+" && name !== "-")) return operator(`${name}=`, [place, operand], e);
  const target = place as java.Expression as java.Variable;
  return {
    kind: "increment",
    operator: name === "+" ? "++" : "--",
    position: "postfix",
    target,
    type: e.type,
    span: e.span,
  };
}

function hasNoSubtypes(type: JavaType): boolean {
  if (type.kind === "array") return hasNoSubtypes(type.element);
  return type.kind === "primitive" || (type.kind === "class" && type.symbol.modifiers.has("final"));
}

/** The JVM refuses a longer one, which only the runtime's own allocation checks. */
const LONGEST_ARRAY = 2 ** 31 - 3;

function create(e: java.NewArray, scope: Scope): java.Expression {
  const { type, elements, dimensions, span } = e;
  const { element } = type;
  if (dimensions.length > 1 || dimensions.some(({ constant }) => Number(constant) > LONGEST_ARRAY))
    return withTypeArguments(
      runtimeCall("newArrays", [typeValue(type, span), ...dimensions], e),
      isImpliedByValue(type, scope) ? undefined : [type],
    );
  const values = elements?.map((value) => unwrapElement(value, element));
  const list = values && operation("array", "", values, e);
  if (isNumeric(element))
    return keeping("typed-array", operation("construct", "", [typeValue(type, span), list ?? dimensions[0]], e));
  if (element === BOOLEAN && !list) return runtimeCall("newBooleanArray", dimensions, e);
  if (list && (e.isPlain || isObject(element))) return list;
  const created = runtimeCall(list ? "arrayOf" : "newArray", [typeValue(element, span), list ?? dimensions[0]], e);
  return withTypeArguments(created, isImpliedByValue(element, scope) ? undefined : [element]);
}
