/**
 * Binds each use of the JDK to the runtime's implementation, and reports what the runtime lacks.
 *   before:  name.indexOf('a')       list.add(0, item)             String.format("%d", count)
 *   after:   indexOf(name, 97)       list.add_int_Object(0, item)  JavaString.format("%d", count)
 */
import type * as java from "../../../check/tree.ts";
import { erase, rawType } from "../../../check/types.ts";
import type { Diagnostic } from "../../../diagnostics/diagnostic.ts";
import { cannotCallSuperConstructor, missingFromRuntime } from "../../../diagnostics/translation.ts";
import { isMatcherFactory, MATCHER_FACTORIES } from "../../../jdk/matcher-libraries.ts";
import type { RuntimeMethod } from "../../../jdk/runtime-library.ts";
import { isTestLibrary } from "../../../jdk/test-libraries.ts";
import { isListed } from "../../facts/call-shapes.ts";
import { codePass, type Scope } from "../../pass.ts";
import { invokeDynamically, runSteps, twinName } from "../../suspension/steps.ts";
import { spliced } from "../../tree/build.ts";
import { on } from "../../tree/outline.ts";
import { isInterface, isReference, isStatic, isString } from "../../tree/queries.ts";
import {
  asOperation,
  assertType,
  keeping,
  operation,
  runtimeCall,
  typeValue,
  withTypeArguments,
  type Operation,
} from "../../tree/synthetic.ts";
import { mayBeNative } from "../../type-view.ts";
import { isRootConstructor, presentSuperclass } from "../../untranslated/absent.ts";
import { isStub, placeholder, stubStatement, stubValue } from "../../untranslated/stubs.ts";
import { mayUseJavaName } from "../calls/java-names.ts";
import { oneByOne } from "../calls/pass-rest-arguments.ts";
import { mayBeNull } from "../typing/fit-types.ts";
import { ruleOfJdkCall } from "./jdk-call-rules.ts";

export const bindRuntimeCalls = codePass(
  "bindRuntimeCalls",
  { acts: on("field", "call", "new", "constructorCall", "assign") },
  (scope) => ({
    expression(e) {
      if (e.kind === "field" && e.symbol.owner.origin === "jdk") return bindField(e, scope);
      if (e.kind === "assign" && isStub(e.target)) return e.target;
      if ((e.kind !== "call" && e.kind !== "new") || e.method.owner.origin !== "jdk") return e;
      const bound = e.kind === "call" ? bindCall(e, scope) : bindNew(e, scope);
      if (bound) return bound;
      const missing = missingFromRuntime(e.kind === "call" ? e.nameSpan : e.span, e.method);
      scope.report(missing);
      if (scope.runtime.stubsMissing) return stubFor(e, missing, scope);
      // Naming a class that is missing whole would report it a second time.
      return scope.runtime.findClass(e.method.owner) ? asWritten(e) : operation("sequence", "", [], e);
    },
    statement(s) {
      if (s.kind === "expression" && asOperation(s.expression, "sequence", "nothing")) return { ...s, kind: "empty" };
      if (s.kind === "constructorCall" && s.method.owner.isPresumed && scope.runtime.stubsMissing)
        return unreachedSuperCall(s, scope);
      if (s.kind !== "constructorCall" || s.method.owner.origin !== "jdk" || isRootConstructor(s.method)) return s;
      const implementation = scope.runtime.findMethod(s.method);
      if (implementation?.form === "constructor") return { ...s, args: argumentsFor(s, implementation, scope) };
      const missing = (implementation ? cannotCallSuperConstructor : missingFromRuntime)(s.span, s.method);
      scope.report(missing);
      if (!scope.runtime.stubsMissing) return s;
      return spliced(s, [stubStatement(missing, s.span, scope.types), unreachedSuperCall(s, scope)]);
    },
  }),
);

/** In a chain of calls, the first that is missing is the one that throws. */
function stubFor(e: java.Call | java.New, missing: Diagnostic, { types }: Scope): java.Expression {
  const stub = stubValue(missing, e, types);
  const target = e.kind === "call" ? e.target : undefined;
  return target?.kind === "synthetic" && isStub(target) ? { ...stub, operands: target.operands } : stub;
}

/** One that TypeScript accepts, for the superclass that is written. */
function unreachedSuperCall(s: java.ConstructorCall, { owner, runtime, types }: Scope): java.ConstructorCall {
  const { constructors } = presentSuperclass(owner.symbol, runtime, types).symbol;
  const [method] = constructors
    .filter((each) => runtime.findMethod(each)?.form === "constructor")
    .toSorted((a, b) => a.parameterTypes.length - b.parameterTypes.length);
  return { ...s, args: method?.parameterTypes.map((type) => placeholder(type, s.span)) ?? [] };
}

/** A use of what the runtime lacks keeps its Java name, for when that is no error. */
function asWritten(e: java.Call | java.New): java.Expression {
  const args = isListed(e.args.at(-1)) ? oneByOne(e.args) : e.args;
  if (e.kind === "new") return operation("construct", "", [typeValue(e.type, e.span), ...args], e);
  if (e.viaSuper) return superCall(e, e.method.name, args);
  return operation("method", e.method.name, [e.target ?? typeValue(rawType(e.method.owner), e.span), ...args], e);
}

function bindField(e: java.FieldAccess, { runtime, report, types }: Scope): java.Expression {
  if (runtime.findField(e.symbol)) return e;
  const home = runtime.findClass(e.symbol.owner);
  const isLeftToUser = home && !home.exportName;
  if (e.constant !== undefined && !isLeftToUser)
    return { kind: "literal", constant: e.constant, type: e.type, span: e.span };
  const missing = missingFromRuntime(e.span, e.symbol);
  report(missing);
  return runtime.stubsMissing ? stubValue(missing, e, types) : e;
}

function bindNew(e: java.New, scope: Scope): java.Expression | undefined {
  const { runtime } = scope;
  const type = typeValue(e.type, e.span);
  if (isRootConstructor(e.method)) return operation("construct", "", [type], e);
  const implementation = runtime.findMethod(e.method);
  if (!implementation) return undefined;
  const operands = [type, ...argumentsFor(e, implementation, scope)];
  const bound =
    implementation.form === "constructor"
      ? operation("construct", "", operands, e)
      : operation("method", implementation.name, operands, e);
  return withTypeArguments(bound, e.writtenTypeArguments);
}

function bindCall(e: java.Call, scope: Scope): java.Expression | undefined {
  const { runtime } = scope;
  const { method, target, viaSuper, span } = e;
  if (viaSuper && method.name === "clone" && method.owner.binaryName === "java.lang.Object")
    return runtimeCall("cloneObject", [target!], e);
  if (viaSuper && method.name === "finalize" && method.owner.binaryName === "java.lang.Object")
    return operation("sequence", "nothing", [], e);

  const asFunction = isStatic(method) ? undefined : runtime.findFunction(method);
  const asMember = runtime.findMethod(method);
  const needsFunction =
    target !== undefined &&
    !viaSuper &&
    (mayBeNative(target.type) || (!!asFunction && scope.view.isUnknown(target.type)));
  const implementation = needsFunction ? asFunction : (asMember ?? asFunction);
  if (!implementation) return undefined;

  const isSpread = spreadsRest(e, scope);
  const args = isSpread ? oneByOne(e.args) : argumentsFor(e, implementation, scope);
  const ownName =
    !isSpread && takesArray(e, implementation)
      ? (implementation.arrayFormName ?? implementation.name)
      : implementation.name;
  const plainName = ownName !== method.name && mayUseJavaName(e, ownName, scope) ? method.name : ownName;
  if (e.pause?.isDynamic) return invokeDynamically(e, plainName, args, scope);
  const name = e.pause ? twinName(plainName) : plainName;
  const home = rawType(isMatcherFactory(method) ? scope.types.classNamed(MATCHER_FACTORIES) : method.owner);
  let bound: Operation;
  if (implementation.form === "function") bound = runtimeCall(name, isStatic(method) ? args : [target!, ...args], e);
  else if (viaSuper) bound = superCall(e, name, args);
  else if (isStaticImport(e)) bound = { ...operation("staticImport", name, args, e), of: home };
  else bound = operation("method", name, [target ?? typeValue(home, span), ...args], e);
  const rule = scope.explain && ruleOfJdkCall(e, bound);
  if (rule) bound = keeping(rule, bound);
  const takesTypeArguments = implementation.takesTypeArguments && bound.name === name;
  bound = withTypeArguments(bound, takesTypeArguments ? e.writtenTypeArguments : undefined);
  return e.pause ? runSteps(bound, e.pause.waits) : bound;
}

const isStaticImport = ({ method, span, nameSpan }: java.Call): boolean =>
  isStatic(method) && isTestLibrary(method.owner.packageName) && span.start === nameSpan.start;

/** `super.m()`, or `S.prototype.m.call(target)` for `I.super.m()` and `Outer.super.m()` (JLS §15.12.4.4). */
export function superCall(e: java.Call, name: string, args: readonly java.Expression[]): Operation {
  if (!isInterface(e.viaSuper!) && e.target!.kind === "this")
    return operation("method", name, [operation("keyword", "super", [], e), ...args], e);
  const prototype = operation("property", "prototype", [typeValue(rawType(e.viaSuper!), e.span)], e);
  const call = operation("method", "call", [operation("property", name, [prototype], e), e.target!, ...args], e);
  // TypeScript infers no type arguments through `call`.
  const isVague = e.method.typeParameters.length > 0 && isReference(e.type);
  return isVague ? assertType({ ...call, type: erase(e.type) }, e.type) : call;
}

/** `List.of` and `Set.of` only copy an array, and a rest parameter is neither null nor too long to spread. */
function spreadsRest({ method, args }: java.Call, { member, facts }: Scope): boolean {
  const [only] = args;
  return (
    method.isVarargs &&
    /^java\.util\.(List|Set)\.of$/.test(`${method.owner.binaryName}.${method.name}`) &&
    only.kind === "local" &&
    member.kind === "methodDeclaration" &&
    only.symbol === member.parameters.at(-1) &&
    facts.takesRest(member.symbol)
  );
}

function takesArray({ method, args }: java.Invocation, implementation: RuntimeMethod): boolean {
  return method.isVarargs && implementation.takesRest && !isListed(args.at(-1));
}

function argumentsFor(
  invocation: java.Invocation,
  implementation: RuntimeMethod,
  scope: Scope,
): readonly java.Expression[] {
  const { method, args } = invocation;
  if (!implementation.takesRest) return args;
  const last = args.at(-1)!;
  // `String.join` takes a lone argument for the elements.
  if (method.name === "join" && isString(rawType(method.owner))) {
    if (!isListed(last)) return args;
    if (last.elements!.length === 1) return [args[0], operation("array", "", last.elements!, last)];
  }
  if (implementation.arrayFormName && !isListed(last)) return args;
  const nullable = FORMATTERS.test(`${method.owner.binaryName}.${method.name}`)
    ? nullableArray(last, scope)
    : undefined;
  return oneByOne(nullable ? args.with(-1, runtimeCall("formatArguments", [nullable], last)) : args);
}

/** They accept null for the whole array. */
const FORMATTERS = /^java\.(lang\.String|io\.Print(Stream|Writer))\.(format|formatted|printf)$/;

/** The array without the assertion that hides its null, or undefined if null cannot reach it. */
function nullableArray(e: java.Expression, scope: Scope): java.Expression | undefined {
  // Null is not followed through an `Object`.
  if (asOperation(e, "runtime", "cast")) return e;
  const converted = asOperation(e, "as")?.operands[0];
  if (converted === undefined) return asOperation(e, "nonNull")?.operands[0];
  if (converted.type.kind === "array") return mayBeNull(converted, scope) ? converted : undefined;
  return operation("as", "nullable", [converted], e);
}
