/** The annotations of JUnit 5 and Pioneer that both a class and a method can have. */
import type { ClassSymbol } from "../../check/symbols.ts";
import { unknownExtension } from "../../diagnostics/suites.ts";
import { allNamed, named, type Mark } from "./marks.ts";
import type { Obstacles } from "./obstacles.ts";
import { constant, helper, lambda, list, listIfAny, optional, texts, use, type Options, type Value } from "./plan.ts";
import { referencedMethod } from "./references.ts";

export const API = "org.junit.jupiter.api.";
const PIONEER = "org.junitpioneer.jupiter.";
const JAVA_VERSION = 25;

const MILLISECONDS: Readonly<Record<string, number>> = {
  NANOSECONDS: 1e-6,
  MICROSECONDS: 1e-3,
  MILLISECONDS: 1,
  SECONDS: 1000,
  MINUTES: 60_000,
  HOURS: 3_600_000,
  DAYS: 86_400_000,
};

/** Annotations that bring in an extension. Those of other libraries are known by their packages alone. */
const EXTENDING =
  /^(org\.junit\.jupiter\.(api\.(extension\.(ExtendWith|RegisterExtension)|TestTemplate|ClassTemplate)|params\.ParameterizedClass)$|org\.junitpioneer\.|org\.junit\.jupiter\.migrationsupport\.|org\.springframework\.(boot\.)?test\.|org\.testcontainers\.|org\.mockito\.junit\.|io\.(quarkus|micronaut)\.test\.)/;
const KNOWN_OF_PIONEER =
  /^org\.junitpioneer\.jupiter\.(Default(Locale|TimeZone)|(Set|Clear)SystemProperty(\.\w+)?|(Reads|Writes)\w+|Issue)$/;

export function refuseExtensions(marks: readonly Mark[], obstacles: Obstacles): void {
  for (const mark of marks) {
    if (!EXTENDING.test(mark.name) || KNOWN_OF_PIONEER.test(mark.name)) continue;
    const extension = mark.simpleName === "ExtendWith" ? mark.classes().at(0)?.name : undefined;
    const what = extension ? `the extension ${extension}` : `the extension behind @${mark.simpleName}`;
    obstacles.add(unknownExtension(mark.span, what));
  }
}

/** `inherited` holds `own` first, and then the marks of supertypes. */
export function settingsOf(
  own: readonly Mark[],
  inherited: readonly Mark[],
  site: ClassSymbol,
  obstacles: Obstacles,
): Options {
  refuseExtensions(inherited, obstacles);
  const disabled = named(own, `${API}Disabled`);
  const conditions = own.filter(({ name }) => name.startsWith(`${API}condition.`));
  const excluding = conditions.find((mark) => holdsAlways(mark) === mark.simpleName.startsWith("Disabled"));
  const tests = (prefix: string): Value | undefined =>
    listIfAny(conditions.flatMap((mark) => (mark.simpleName.startsWith(prefix) ? testOf(mark, site, obstacles) : [])));
  const timeout = named(inherited, `${API}Timeout`);
  return {
    disabled: optional(
      disabled
        ? disabled.text() || true
        : excluding && (excluding.text("disabledReason") || `@${excluding.simpleName}`),
    ),
    enabledIf: tests("Enabled"),
    disabledIf: tests("Disabled"),
    tags: listIfAny(texts([...new Set(allNamed(inherited, `${API}Tag`).flatMap((mark) => mark.texts()))])),
    timeout: optional(timeout && (timeout.number() ?? 0) * MILLISECONDS[timeout.text("unit") ?? "SECONDS"]),
    environment: listIfAny(inherited.toReversed().flatMap(environmentOf)),
  };
}

/** The answer of a condition on the Java platform, which is the same wherever the tests run. */
function holdsAlways(mark: Mark): boolean | undefined {
  const version = (name: string): number => Number(name.replace("JAVA_", ""));
  const bound = (element: string): number => version(mark.text(element) ?? mark.text(`${element}Version`) ?? "");
  switch (mark.simpleName.replace(/^(En|Dis)abled/, "")) {
    case "OnJre":
      return [...mark.texts(), ...mark.texts("versions")].map(version).includes(JAVA_VERSION);
    case "ForJreRange":
      return (bound("min") || 0) <= JAVA_VERSION && JAVA_VERSION <= (bound("max") || Infinity);
    case "InNativeImage":
      return false;
    default:
      return undefined;
  }
}

function testOf(mark: Mark, site: ClassSymbol, obstacles: Obstacles): Value[] {
  const pattern = (): Value[] => texts([...mark.texts("named"), ...mark.texts("matches")]);
  switch (mark.simpleName.replace(/^(En|Dis)abled/, "")) {
    case "OnOs":
      return [helper("onOs", ...[mark.texts(), mark.texts("architectures")].map((names) => list(texts(names))))];
    case "IfSystemProperty":
      return [helper("hasSystemProperty", ...pattern())];
    case "IfEnvironmentVariable":
      return [helper("hasEnvironmentVariable", ...pattern())];
    case "If":
      return referencedMethod(mark.text() ?? "", mark, site, obstacles).map((method) => lambda(use(method)));
    default:
      return [];
  }
}

function environmentOf(mark: Mark): Value[] {
  const given = (...elements: string[]): Value[] => texts(elements.flatMap((element) => mark.texts(element)));
  switch (mark.name) {
    case `${PIONEER}DefaultLocale`:
      return mark.has("value")
        ? [helper("defaultLanguageTag", ...given("value"))]
        : [helper("defaultLocale", constant(mark.text("language") ?? ""), ...given("country", "variant"))];
    case `${PIONEER}DefaultTimeZone`:
      return [helper("defaultTimeZone", ...given("value"))];
    case `${PIONEER}SetSystemProperty`:
    case `${PIONEER}ClearSystemProperty`:
      return [helper("systemProperty", ...given("key", "value"))];
    default:
      return [];
  }
}
