/** What JUnit 5 passes for each parameter: an argument from a source, or something that it injects. */
import type { MethodSymbol } from "../../check/symbols.ts";
import { erase, isClassNamed, rawType, type JavaType } from "../../check/types.ts";
import { invalidTest, unknownExtension } from "../../diagnostics/suites.ts";
import { isPrivate, isStatic, isString } from "../tree/queries.ts";
import { marksOn, named, type Mark } from "./marks.ts";
import { parameterNames, plainConstructor, simpleName } from "./members.ts";
import type { Obstacles } from "./obstacles.ts";
import { argument, constant, helper, lambda, typeValue, use, type Value } from "./plan.ts";
import { API, refuseExtensions } from "./settings.ts";

const PARAMS = "org.junit.jupiter.params.";
const INJECTED = [
  `${API}TestInfo`,
  `${API}TestReporter`,
  `${API}RepetitionInfo`,
  `${PARAMS}aggregator.ArgumentsAccessor`,
];

export interface Passing {
  readonly args: readonly Value[];
  /** The names and the targets of those parameters that take a source's arguments. */
  readonly names: readonly string[];
  readonly targets: readonly Value[];
}

export function passingTo(method: MethodSymbol, hasSource: boolean, obstacles: Obstacles): Passing {
  const written = parameterNames(method, obstacles.set);
  const names: string[] = [];
  const targets: Value[] = [];
  const args = method.parameterTypes.flatMap((type, index): Value[] => {
    const marks = marksOn(method, index);
    refuseExtensions(marks, obstacles);
    const directory = temporaryDirectory(marks, type, obstacles);
    if (directory) return [directory];
    if (INJECTED.some((name) => isClassNamed(type, name))) return [helper("inject", typeValue(type))];
    const aggregator = named(marks, `${PARAMS}aggregator.AggregateWith`);
    if (aggregator) return instanceOf(aggregator, obstacles).map((each) => helper("aggregate", each, constant(index)));
    if (!hasSource) {
      const what = `an extension that supplies the ${simpleName(type)} ${written[index]}`;
      return obstacles.add(unknownExtension(method.span ?? method.owner.span!, what));
    }
    names.push(written[index]);
    targets.push(targetOf(type, marks, obstacles));
    return [argument(names.length - 1)];
  });
  return { args, names, targets };
}

export function temporaryDirectory(marks: readonly Mark[], type: JavaType, obstacles: Obstacles): Value | undefined {
  const mark = named(marks, `${API}io.TempDir`);
  if (!mark) return undefined;
  if (mark.has("factory")) obstacles.add(unknownExtension(mark.span, "the factory of a @TempDir"));
  const cleanup = mark.texts("cleanup").filter((mode) => mode === "NEVER" || mode === "ON_SUCCESS");
  return helper(
    isClassNamed(type, "java.io.File") ? "tempDirFile" : "tempDir",
    ...cleanup.map((mode) => constant(mode)),
  );
}

/** A new instance of the class that the annotation names, or none after reporting why. */
export function instanceOf(mark: Mark, obstacles: Obstacles): Value[] {
  const symbol = mark.classes().at(0);
  const constructor = symbol?.origin === "source" ? plainConstructor(symbol) : undefined;
  if (constructor) return [use(constructor)];
  const message = `@${mark.simpleName} needs a class in the sources that has a constructor without parameters.`;
  return obstacles.add(invalidTest(mark.span, message));
}

/** A parameter's type, with the conversion that only the source can tell. */
export function plainTarget(type: JavaType, { set }: Obstacles): Value {
  const isKnown = (each: JavaType): boolean =>
    each.kind === "array"
      ? isKnown(each.element)
      : each.kind !== "class" ||
        (each.symbol.origin === "source" ? !each.symbol.isPresumed : !!set.runtime.findClass(each.symbol));
  if (type.kind === "primitive") return constant(type.name);
  return typeValue(isKnown(erase(type)) ? type : rawType(set.types.classNamed("java.lang.Object")));
}

function targetOf(type: JavaType, marks: readonly Mark[], obstacles: Obstacles): Value {
  const target = plainTarget(type, obstacles);
  const converter = named(marks, `${PARAMS}converter.ConvertWith`);
  if (converter) return helper("convertWith", target, ...instanceOf(converter, obstacles).map((each) => lambda(each)));
  const pattern = named(marks, `${PARAMS}converter.JavaTimeConversionPattern`)?.text();
  if (pattern !== undefined) return helper("timePattern", target, constant(pattern));
  const factory = stringFactory(erase(type));
  return factory ? helper("fromText", target, lambda(use(factory, [argument(0)]), ["text"])) : target;
}

/** A class's only static method that makes one from a string, or else its constructor that does. */
function stringFactory(type: JavaType): MethodSymbol | undefined {
  if (type.kind !== "class" || type.symbol.origin !== "source" || type.symbol.form === "enum") return undefined;
  const { symbol } = type;
  const takesText = (method: MethodSymbol): boolean =>
    !isPrivate(method) && method.parameterTypes.length === 1 && isString(method.parameterTypes[0]);
  const methods = symbol.methods.filter(
    (method) => isStatic(method) && takesText(method) && isClassNamed(method.returnType, symbol.binaryName),
  );
  if (methods.length === 1) return methods[0];
  return symbol.hasOuterInstance || symbol.modifiers.has("abstract") ? undefined : symbol.constructors.find(takesText);
}
