/** The standard sources of arguments. */
import {
  ArrayList,
  getClass,
  HashMap,
  HashSet,
  Pattern,
  Supplier,
  TreeMap,
  TreeSet,
  LinkedList,
  LinkedHashMap,
  LinkedHashSet,
  ArrayDeque,
  Collections,
  JavaArray,
} from "../../runtime/index.ts";
import { Arguments, ArgumentsArgumentSet } from "../org/junit/jupiter/params/provider/Arguments.ts";
import type { ArgumentsProvider } from "../org/junit/jupiter/params/provider/ArgumentsProvider.ts";
import { ExtensionContext } from "../org/junit/jupiter/api/extension/ExtensionContext.ts";
import { classOfTarget, type Target, type Type } from "./conversion.ts";
import { box, elementsOf, type Primitive } from "./elements.ts";
import { misconfigured } from "./failures.ts";

/** The arguments of one invocation, as Java objects. */
export interface Row {
  readonly values: readonly unknown[];
  /** The name of an argument set. */
  readonly name?: string;
}

export interface SourceContext {
  readonly className: string;
  readonly parameters: readonly Target[];
}

export interface Source<Self extends unknown[] = unknown[]> {
  /** It may depend on the hooks that run before all tests. */
  readonly runsTestCode?: boolean;
  readonly rows: (context: SourceContext, ...self: Self) => Row[];
}

const singles = (values: (context: SourceContext) => readonly unknown[]): Source => ({
  rows: (context) => values(context).map((value) => ({ values: [value] })),
});

/** Without a type, the values are strings. */
export const valueSource = (values: readonly (string | number | bigint | boolean)[], type?: Primitive): Source =>
  singles(() => (type ? values.map((value) => box(value, type)) : values));

/** A class that is untranslated fails this test, and not the file. */
export const classSource = (types: () => readonly Type[]): Source => singles(() => types().map(classOfTarget));

export const nullSource = (): Source => singles(() => [null]);

const EMPTY_VALUES: Readonly<Partial<Record<string, () => unknown>>> = {
  "java.lang.String": () => "",
  "java.util.Collection": () => Collections.emptyList(),
  "java.util.List": () => Collections.emptyList(),
  "java.util.Set": () => Collections.emptySet(),
  "java.util.Map": () => Collections.emptyMap(),
  "java.util.SortedSet": () => Collections.emptySortedSet(),
  "java.util.NavigableSet": () => Collections.emptyNavigableSet(),
  "java.util.SortedMap": () => Collections.emptySortedMap(),
  "java.util.NavigableMap": () => Collections.emptyNavigableMap(),
  "java.util.ArrayList": () => new ArrayList(),
  "java.util.LinkedList": () => new LinkedList(),
  "java.util.ArrayDeque": () => new ArrayDeque(),
  "java.util.HashSet": () => new HashSet(),
  "java.util.LinkedHashSet": () => new LinkedHashSet(),
  "java.util.TreeSet": () => new TreeSet(),
  "java.util.HashMap": () => new HashMap(),
  "java.util.LinkedHashMap": () => new LinkedHashMap(),
  "java.util.TreeMap": () => new TreeMap(),
};

export const emptySource = (): Source =>
  singles(({ parameters }) => {
    if (parameters.length === 0) throw misconfigured("An empty argument needs a parameter.");
    const type = classOfTarget(parameters[0]);
    const component = type.getComponentType();
    const value = component ? JavaArray.newInstance(component, 0) : EMPTY_VALUES[type.getName()]?.();
    if (value === undefined) throw misconfigured(`There is no empty ${type.getName()}.`);
    return [value];
  });

export interface EnumOptions {
  readonly names?: readonly string[];
  readonly mode?: "INCLUDE" | "EXCLUDE" | "MATCH_ALL" | "MATCH_ANY" | "MATCH_NONE";
  readonly from?: string;
  readonly to?: string;
}

export const enumSource = (type: { values(): { name(): string }[] }, options: EnumOptions = {}): Source =>
  singles(() => {
    const { names = [], mode = "INCLUDE", from, to } = options;
    const indexOf = (name: string, among = type.values()): number => {
      const index = among.findIndex((constant) => constant.name() === name);
      if (index === -1) throw misconfigured(`The enum source has no constant ${name}.`);
      return index;
    };
    const constants = type.values().slice(from ? indexOf(from) : 0, to ? indexOf(to) + 1 : undefined);
    const isPattern = mode.startsWith("MATCH");
    if (!isPattern) for (const name of names) indexOf(name, constants);
    return constants.filter((constant) => {
      const hits = names.filter((name) =>
        isPattern ? Pattern.matches(name, constant.name()) : name === constant.name(),
      );
      if (names.length === 0 || mode === "MATCH_ALL") return hits.length === names.length;
      return hits.length > 0 === (mode === "INCLUDE" || mode === "MATCH_ANY");
    });
  });

/** An array of objects lists the arguments. Any other array is one argument. */
function rowOf(element: unknown): Row {
  if (element instanceof ArgumentsArgumentSet) return { values: element.get(), name: element.getName() };
  if (element instanceof Arguments) return { values: element.get() };
  const component = Array.isArray(element) ? getClass(element).getComponentType() : null;
  return { values: component && !component.isArray() && !component.isPrimitive() ? (element as unknown[]) : [element] };
}

export const methodSource = <Self extends unknown[]>(method: (...self: NoInfer<Self>) => unknown): Source<Self> => ({
  runsTestCode: true,
  rows: (_, ...self) => elementsOf(method(...self)).map(rowOf),
});

export const fieldSource = <Self extends unknown[]>(read: (...self: NoInfer<Self>) => unknown): Source<Self> =>
  methodSource<Self>((...self) => {
    const value = read(...self);
    return value instanceof Supplier ? value.get() : value;
  });

export const argumentsSource = (create: () => ArgumentsProvider): Source => ({
  runsTestCode: true,
  rows: ({ className }) => elementsOf(create().provideArguments(ExtensionContext.$of(className))).map(rowOf),
});
