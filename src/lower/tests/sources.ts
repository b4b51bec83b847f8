/** Where the arguments of a `@ParameterizedTest` come from. */
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../../check/symbols.ts";
import { CHAR, DOUBLE, FLOAT, LONG, PRIMITIVES, type JavaType, type PrimitiveName } from "../../check/types.ts";
import { invalidTest } from "../../diagnostics/suites.ts";
import { isStatic } from "../tree/queries.ts";
import { allNamed, marksOn, type Mark } from "./marks.ts";
import type { Obstacles } from "./obstacles.ts";
import { instanceOf } from "./parameters.ts";
import * as plan from "./plan.ts";
import { constant, helper, lambda, list, texts, typeValue, use, type Options, type Value } from "./plan.ts";
import { referencedField, referencedMethod } from "./references.ts";

const PROVIDER = "org.junit.jupiter.params.provider.";

export interface SourceSite {
  readonly method: MethodSymbol;
  readonly site: ClassSymbol;
  /** Whether an instance exists before the test's own, which a source may then use. */
  readonly isPerClass: boolean;
  readonly obstacles: Obstacles;
}

export function sourcesOf(mark: Mark, { method, site, isPerClass, obstacles }: SourceSite): Value[] {
  if (!mark.name.startsWith(PROVIDER)) return [];
  const references = (): string[] => (mark.texts().length > 0 ? mark.texts() : [""]).map((name) => name || method.name);
  const reading = (name: string, member: FieldSymbol | MethodSymbol): Value[] =>
    isStatic(member) || isPerClass
      ? [helper(name, lambda(use(member)))]
      : obstacles.add(invalidTest(mark.span, `${member.name} must be static to be a source of arguments.`));
  switch (mark.simpleName) {
    case "ValueSource":
      return valueSource(mark);
    case "NullSource":
      return [helper("nullSource")];
    case "EmptySource":
      return [helper("emptySource")];
    case "NullAndEmptySource":
      return [helper("nullSource"), helper("emptySource")];
    case "EnumSource": {
      const type = mark.types().at(0) ?? method.parameterTypes.at(0);
      if (type?.kind !== "class" || type.symbol.form !== "enum")
        return obstacles.add(invalidTest(mark.span, "@EnumSource needs an enum, as its value or the first parameter."));
      const options = { names: plan.listIfAny(texts(mark.texts("names"))), ...copied(mark, "mode", "from", "to") };
      return [helper("enumSource", typeValue(type), ...plan.optionsIfAny(options))];
    }
    case "MethodSource":
      return references()
        .flatMap((reference) => referencedMethod(reference, mark, site, obstacles))
        .flatMap((member) => reading("methodSource", member));
    case "FieldSource":
      return references()
        .flatMap((reference) => referencedField(reference, mark, site, obstacles))
        .flatMap((member) => reading("fieldSource", member));
    case "CsvSource": {
      const rows = mark.has("textBlock") ? constant(mark.text("textBlock") ?? "") : list(texts(mark.texts()));
      return [helper("csvSource", rows, ...plan.optionsIfAny(csvOptions(mark)))];
    }
    case "CsvFileSource": {
      const [resources, files] = ["resources", "files"].map((name) => plan.listIfAny(texts(mark.texts(name))));
      const options = { resources, files, ...copied(mark, "numLinesToSkip", "encoding"), ...csvOptions(mark) };
      return [helper("csvFileSource", { kind: "options", options })];
    }
    case "ArgumentsSource":
      return instanceOf(mark, obstacles).map((provider) => helper("argumentsSource", lambda(provider)));
    default:
      return [];
  }
}

/** Whether a test reads its arguments from a resource. */
export const readsCsvFile = (method: MethodSymbol): boolean =>
  !!method.annotations?.some((name) => !name.startsWith("java.")) &&
  allNamed(marksOn(method), `${PROVIDER}CsvFileSource`).some((mark) => mark.has("resources"));

const copied = (mark: Mark, ...elements: string[]): Options =>
  Object.fromEntries(elements.map((element) => [element, plan.optional(mark.constants(element).at(0))]));

function csvOptions(mark: Mark): Options {
  const letter = (element: string): string | undefined =>
    mark.has(element) ? String.fromCharCode(mark.number(element) ?? 0) : undefined;
  return {
    delimiter: plan.optional(letter("delimiter") ?? mark.text("delimiterString")),
    quoteCharacter: plan.optional(letter("quoteCharacter")),
    nullValues: plan.listIfAny(texts(mark.texts("nullValues"))),
    ...copied(mark, "emptyValue", "useHeadersInDisplayName", "ignoreLeadingAndTrailingWhitespace"),
  };
}

function valueSource(mark: Mark): Value[] {
  if (mark.has("strings")) return [helper("valueSource", list(texts(mark.texts("strings"))))];
  const classes = mark.types("classes").map(typeValue);
  if (classes.length > 0) return [helper("classSource", lambda(list(classes)))];
  const name = (Object.keys(PRIMITIVES) as PrimitiveName[]).find((each) => mark.has(`${each}s`));
  if (!name) return [];
  const type: JavaType = PRIMITIVES[name];
  const values = mark.constants(`${name}s`).map((value) => {
    if (type === LONG) return constant(BigInt(value));
    if (type === FLOAT || type === DOUBLE) return constant(type === FLOAT ? Math.fround(Number(value)) : Number(value));
    return constant(value, type === CHAR ? CHAR : undefined);
  });
  return [helper("valueSource", list(values), constant(name))];
}
