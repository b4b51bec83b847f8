/** Exports that serve some of a class's static members, and that a module which uses no others imports instead. */
export interface LightClass {
  readonly exportName: string;
  /** The calls that it serves, as paths from the class. */
  readonly calls: ReadonlySet<string>;
  /** Those that it serves where their result is not used. */
  readonly statements?: ReadonlySet<string>;
  /** Those that it serves where the first argument is a literal format without `%t`. */
  readonly formats?: ReadonlySet<string>;
}

const onStreams = (methods: string): string[] => methods.split(" ").flatMap((name) => [`out.${name}`, `err.${name}`]);

const TEXT = onStreams("print print_char println println_char");

/** By the export that they stand in for, the lightest first. */
export const LIGHT_CLASSES: ReadonlyMap<string, readonly LightClass[]> = new Map([
  [
    "System",
    [
      { exportName: "TinySystem", calls: new Set(TEXT) },
      {
        exportName: "LightSystem",
        calls: new Set([
          ...TEXT,
          ...onStreams("print_float print_double println_float println_double flush"),
          ..."arraycopy currentTimeMillis exit identityHashCode lineSeparator nanoTime".split(" "),
        ]),
        statements: new Set(onStreams("printf format")),
      },
    ],
  ],
  [
    "JavaString",
    [
      {
        exportName: "LightString",
        calls: new Set("join valueOf valueOf_char valueOf_charArray valueOf_double valueOf_float".split(" ")),
        formats: new Set(["format"]),
      },
    ],
  ],
]);
