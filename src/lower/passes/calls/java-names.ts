/** The overloads that the runtime also serves under their Java name, and when a call may use that (docs/runtime.md). */
import type { FieldSymbol, LocalSymbol } from "../../../check/symbols.ts";
import type * as java from "../../../check/tree.ts";
import type { Scope } from "../../pass.ts";
import { visitMembers } from "../../tree/outline.ts";
import { isNullLiteral } from "../../tree/queries.ts";
import { asOperation } from "../../tree/synthetic.ts";
import { isSurelyNonNull } from "./mark-checked-reads.ts";

export function mayUseJavaName(call: java.Call, longName: string, scope: Scope): boolean {
  const { method, target, args } = call;
  switch (`${method.owner.binaryName}.${longName}`) {
    case "java.util.regex.Matcher.group_int":
    case "java.util.regex.Matcher.group_String":
    case "java.lang.String.join_CharSequence_Iterable":
      return true;
    // `Format.format` is final, and Java code never gives it a bare number.
    case "java.text.NumberFormat.format_double":
    case "java.text.NumberFormat.format_long":
      return true;
    // A null in first place would be taken for the format.
    case "java.lang.String.format_Locale_String_ObjectArray":
      return isSurelyNonNull(args[0]);
    // A subclass's `nextInt()` would get the call.
    case "java.util.Random.nextInt_int":
      return (
        target!.type.kind === "class" &&
        scope.types.isSubclass(target!.type.symbol, method.owner) &&
        isMadeByJdk(target!, scope)
      );
    // The assertion for a group has another `extracting`, and follows the value, not its static type.
    case "org.assertj.core.api.AbstractObjectAssert.extracting_Function":
    case "org.assertj.core.api.AbstractObjectAssert.extracting_FunctionArray": {
      const actual = scope.types.asSuper(target!.type, method.owner)?.args[1];
      return (
        actual?.kind === "class" && actual.symbol.superclass !== undefined && !actual.symbol.modifiers.has("abstract")
      );
    }
    default:
      return false;
  }
}

/** Whether the value, if it is not null, comes from a constructor of the JDK. */
function isMadeByJdk(value: java.Expression, scope: Scope): boolean {
  const e = asOperation(value, "nonNull")?.operands[0] ?? value;
  const isNew = (made: java.Expression): boolean =>
    (made.kind === "new" || asOperation(made, "construct") !== undefined) &&
    made.type.kind === "class" &&
    made.type.symbol.origin === "jdk";
  if (e.kind !== "local" && e.kind !== "field") return isNew(e);
  const isFixed =
    e.kind === "local"
      ? !scope.isReassigned(e.symbol)
      : e.symbol.modifiers.has("final") && !scope.facts.isRewritable(e.symbol);
  const values = isFixed ? valuesOf(e.symbol, scope).filter((each) => !isDefault(each)) : [];
  return values.length > 0 && values.every(isNew);
}

const isDefault = (e: java.Expression): boolean => isNullLiteral(asOperation(e, "nonNull")?.operands[0] ?? e);

/** All that the current class stores in the variable. */
function valuesOf(variable: LocalSymbol | FieldSymbol, { owner, member }: Scope): java.Expression[] {
  const values = owner.members.flatMap((each) =>
    each.kind === "fieldDeclaration" && each.symbol === variable && each.initializer ? [each.initializer] : [],
  );
  visitMembers(variable.kind === "local" ? [member] : owner.members, ["declare", "assign", "synthetic"], (node) => {
    if (node.kind === "declare" && node.symbol === variable && node.initializer) values.push(node.initializer);
    if (node.kind === "assign" && "symbol" in node.target && node.target.symbol === variable) values.push(node.value);
    // A field that is handed up holds a value that is not seen here.
    if (asOperation(node, "fields")?.fields?.includes(variable as FieldSymbol)) values.push(node as java.Synthetic);
  });
  return values;
}
