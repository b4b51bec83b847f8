/** Lombok's annotations: where each that javats expands may stand, and its options. */

export type Place = "class" | "enum" | "record" | "interface" | "field" | "method" | "constructor" | "variable";

/** `ignored` options only put annotations on generated code. */
export type OptionKind = "boolean" | "integer" | "text" | "name" | "names" | "access" | "classes" | "ignored";

interface Entry {
  readonly places: readonly Place[];
  readonly options?: Readonly<Record<string, OptionKind>>;
}

const SELECTION = {
  of: "names",
  exclude: "names",
  callSuper: "boolean",
  doNotUseGetters: "boolean",
  onlyExplicitlyIncluded: "boolean",
} as const;
const CONSTRUCTOR = { staticName: "name", access: "access", onConstructor: "ignored" } as const;
const WRITER = { value: "access", onMethod: "ignored", onParam: "ignored" } as const;
const ANYWHERE: readonly Place[] = [
  "class",
  "enum",
  "record",
  "interface",
  "field",
  "method",
  "constructor",
  "variable",
];

const ENTRIES = {
  Getter: { places: ["class", "enum", "field"], options: { value: "access", lazy: "boolean", onMethod: "ignored" } },
  Setter: { places: ["class", "field"], options: WRITER },
  With: { places: ["class", "record", "field"], options: WRITER },
  ToString: { places: ["class", "enum"], options: { ...SELECTION, includeFieldNames: "boolean" } },
  "ToString.Include": { places: ["field", "method"], options: { name: "text", rank: "integer" } },
  "ToString.Exclude": { places: ["field"] },
  EqualsAndHashCode: { places: ["class"], options: { ...SELECTION, onParam: "ignored" } },
  "EqualsAndHashCode.Include": { places: ["field", "method"], options: { replaces: "name", rank: "integer" } },
  "EqualsAndHashCode.Exclude": { places: ["field"] },
  NoArgsConstructor: { places: ["class", "enum"], options: { ...CONSTRUCTOR, force: "boolean" } },
  RequiredArgsConstructor: { places: ["class", "enum"], options: CONSTRUCTOR },
  AllArgsConstructor: { places: ["class", "enum"], options: CONSTRUCTOR },
  Data: { places: ["class"], options: { staticConstructor: "name" } },
  Value: { places: ["class"], options: { staticConstructor: "name" } },
  "experimental.NonFinal": { places: ANYWHERE },
  Builder: {
    places: ["class", "record", "constructor", "method"],
    options: {
      builderMethodName: "name",
      buildMethodName: "name",
      builderClassName: "name",
      setterPrefix: "name",
      toBuilder: "boolean",
      access: "access",
    },
  },
  "Builder.Default": { places: ["field"] },
  Singular: { places: ["field", "variable"], options: { value: "name", ignoreNullCollections: "boolean" } },
  NonNull: { places: ANYWHERE },
  SneakyThrows: { places: ["method", "constructor"], options: { value: "classes" } },
  "experimental.UtilityClass": { places: ["class"] },
  "extern.slf4j.Slf4j": {
    places: ["class", "enum", "record"],
    options: { topic: "text", access: "access" },
  },
  // A mere marker, which delombok leaves in its output.
  Generated: { places: ANYWHERE },
} as const satisfies Record<string, Entry>;

/** A name below the package `lombok`. */
export type Feature = keyof typeof ENTRIES;

export const CATALOG: Readonly<Record<Feature, Entry>> = ENTRIES;

export const isFeature = (name: string): name is Feature => Object.hasOwn(CATALOG, name);

const EXPERIMENTAL =
  "Accessors Delegate ExtensionMethod FieldDefaults FieldNameConstants Helper PackagePrivate StandardException " +
  "SuperBuilder Tolerate WithBy Wither";

/** What an import on demand can bring in. */
export const KNOWN_NAMES: ReadonlySet<string> = new Set([
  ...Object.keys(CATALOG),
  ..."val var AccessLevel Cleanup CustomLog Delegate Locked Synchronized Builder.ObtainVia".split(" "),
  ...EXPERIMENTAL.split(" ").map((name) => `experimental.${name}`),
  "extern.apachecommons.CommonsLog",
  "extern.flogger.Flogger",
  "extern.jackson.Jacksonized",
  "extern.java.Log",
  "extern.jbosslog.JBossLog",
  "extern.log4j.Log4j",
  "extern.log4j.Log4j2",
  "extern.slf4j.XSlf4j",
]);
