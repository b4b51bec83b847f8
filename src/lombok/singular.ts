/** `@Singular`: a builder gathers the elements, and builds an unmodifiable copy in their order. */
import { unsupportedOption } from "../diagnostics/lombok.ts";
import type * as ast from "../syntax/ast.ts";
import type { Naming, Part } from "./builder-parts.ts";
import { throwIfNull } from "./non-null.ts";
import { singularOf } from "./singular-names.ts";
import type { Target, Variable } from "./target.ts";
import { angled, capitalized, freeName } from "./templates.ts";
import { isIdentifier, type Use } from "./uses.ts";

interface Collection {
  /** The `X` of `Collections.unmodifiableX`. */
  readonly view: string;
  readonly store: string;
  /** Where there is one, none or one element gets a collection of its own kind, which allows a few more calls. */
  readonly singleton?: string;
}

const LIST: Collection = { view: "List", store: "ArrayList", singleton: "singletonList" };
const COLLECTIONS = new Map<string, Collection>([
  ["Iterable", LIST],
  ["Collection", LIST],
  ["List", LIST],
  ["Set", { view: "Set", store: "LinkedHashSet", singleton: "singleton" }],
  ["SortedSet", { view: "SortedSet", store: "TreeSet" }],
  ["NavigableSet", { view: "NavigableSet", store: "TreeSet" }],
  ["Map", { view: "Map", store: "LinkedHashMap", singleton: "singletonMap" }],
  ["SortedMap", { view: "SortedMap", store: "TreeMap" }],
  ["NavigableMap", { view: "NavigableMap", store: "TreeMap" }],
]);

function elementType(target: Target, argument: ast.TypeArgumentNode | undefined): string {
  if (argument && argument.kind !== "wildcard") return target.embed(argument);
  return argument?.bound?.relation === "extends" ? target.embed(argument.bound.type) : "java.lang.Object";
}

export function singularPart(target: Target, { name, type }: Variable, use: Use, naming: Naming): Part | undefined {
  const collection = type.kind === "namedType" && COLLECTIONS.get(type.name.text);
  if (!collection) {
    target.context.report(unsupportedOption(use.span, "Singular", "a type other than the JDK's collection interfaces"));
    return undefined;
  }
  const one = use.name("value") || singularOf(name);
  if (!one || !isIdentifier(one)) {
    target.refuse(use, `The singular of ${name} is not known.`, 'Give it: @Singular("item").');
    return undefined;
  }
  const isMap = collection.view.endsWith("Map");
  // A map is gathered as a list of keys and a list of values.
  const lists = (isMap ? ["Key", "Value"] : [""]).map((role, index) => ({
    role,
    label: role ? `${name}$${role.toLowerCase()}` : name,
    element: elementType(target, type.typeArguments?.at(index)),
    field:
      (role && (naming.isHandWritten ? `${name}$${role.toLowerCase()}` : freeName(`${one}${role}s`, naming.taken))) ||
      name,
  }));
  type List = (typeof lists)[number];
  const each = (code: (list: List) => string, separator = " "): string => lists.map(code).join(separator);
  const first = `this.${lists[0].field}`;
  const forAll = (code: (list: List) => string): string => (isMap ? `{ ${each(code)} }` : each(code));
  const create = `if (${first} == null) ${forAll(({ field }) => `this.${field} = new java.util.ArrayList<>();`)}`;
  const entry = freeName("entry", [name]);
  const addAll = isMap
    ? `for (var ${entry} : ${name}.entrySet()) { ${each(({ field, role }) => `this.${field}.add(${entry}.get${role}());`)} }`
    : `${first}.addAll(${name});`;
  const bounds = angled(lists.map(({ element }) => `? extends ${element}`));

  const { view, store, singleton } = collection;
  const generics = angled(lists.map(({ element }) => element));
  const [copy, i] = [freeName("copy", naming.taken), freeName("i", naming.taken)];
  const fill = isMap
    ? `for (int ${i} = 0; ${i} < ${first}.size(); ${i}++) ${copy}.put(${each(({ field }) => `this.${field}.get(${i})`, ", ")});`
    : `${copy}.addAll(${first});`;
  const assign = (call: string): string => `${name} = java.util.Collections.${call};`;
  const general = (filling: string): string =>
    `{ var ${copy} = new java.util.${store}${generics}(); ${filling} ${assign(`unmodifiable${view}(${copy})`)} }`;
  const building = singleton
    ? `if (${first} == null || ${first}.isEmpty()) ${assign(`empty${view}()`)}
       else if (${first}.size() == 1) ${assign(`${singleton}(${each(({ field }) => `this.${field}.get(0)`, ", ")})`)}
       else ${isMap ? general(fill) : assign(`unmodifiable${view}(new java.util.${store}${generics}(${first}))`)}`
    : general(`if (${first} != null) ${fill}`);

  return {
    fields: lists.map(({ field, element }) => ({ name: field, type: `java.util.ArrayList<${element}>` })),
    methods: [
      {
        name: naming.setter(one),
        parameters: lists.map(({ element, role }) => `${element} ${one}${role}`),
        body: `${create} ${each(({ field, role }) => `this.${field}.add(${one}${role});`)}`,
      },
      {
        name: naming.setter(name),
        parameters: [`java.util.${isMap ? "Map" : "Collection"}${bounds} ${name}`],
        body: use.boolean("ignoreNullCollections")
          ? `if (${name} != null) { ${create} ${addAll} }`
          : `${throwIfNull(name, `${name} cannot be null`)} ${create} ${addAll}`,
      },
      {
        name: `clear${capitalized(name)}`,
        parameters: [],
        body: `if (${first} != null) ${forAll(({ field }) => `this.${field}.clear();`)}`,
      },
    ],
    shown: lists.map(({ label, field }) => ({ label: `${label}=`, value: `this.${field}` })),
    preparation: `java.util.${view}${generics} ${name}; ${building}`,
    argument: name,
  };
}
