/** The containers of which a bundle for browsers gets light copies. docs/runtime.md says who may import them. */

/** The light exports, by the ones that they stand in for. */
export const LIGHT_CONTAINERS: ReadonlyMap<string, string> = new Map(
  ["ArrayList", "HashMap", "HashSet", "StringBuilder"].map((name) => [name, `Light${name}`]),
);

/** The runtime's modules that are copied, along with each that imports a copied one. The copies lack their static methods. */
export const CONTAINER_INTERFACES: readonly string[] = [
  "java/lang/CharSequence",
  "java/lang/Iterable",
  "java/util/List",
  "java/util/Map",
  "java/util/MapEntry",
  "java/util/Set",
];

/** The instance methods that no copy has. */
export const OMITTED_METHODS: readonly string[] = [
  "chars",
  "codePoints",
  "parallelStream",
  "reversed",
  "spliterator",
  "stream",
];
