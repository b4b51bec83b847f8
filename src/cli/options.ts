/** The commands and their options. The parser and the help text are both made from these tables. */

export const COMMAND_NAMES = [
  "run",
  "build",
  "convert",
  "check",
  "test",
  "compare",
  "types",
  "init",
  "playground",
] as const;
export type CommandName = (typeof COMMAND_NAMES)[number];

const READING_JAVA = COMMAND_NAMES.filter((name) => name !== "playground");
const CONFIGURED = READING_JAVA.filter((name) => name !== "init");

export interface OptionDefinition {
  readonly commands: readonly CommandName[];
  /** Absent for a switch. `placeholder` stands in the help text, and `noun` in the message for a missing value. */
  readonly value?: { readonly placeholder: string; readonly noun: string; readonly pattern?: RegExp };
  readonly repeatable?: boolean;
  readonly help: string;
}

export const OPTIONS = {
  "--main": {
    commands: ["run", "compare"],
    value: { placeholder: "CLASS", noun: "a class name" },
    help: "The class whose main method runs",
  },
  "-ea": { commands: ["run", "compare"], help: "Enable assert statements" },
  "-o": {
    commands: ["build", "init", "playground"],
    value: { placeholder: "DIR", noun: "a folder" },
    help: "The output folder",
  },
  "--source-path": {
    commands: ["build", "convert", "check", "test"],
    value: { placeholder: "PATH", noun: "a folder or jar" },
    repeatable: true,
    help: "More of the project, read for its types; test translates what it needs of it",
  },
  "--keep-going": { commands: ["run", "build"], help: "Turn code with errors into code that throws, and go on" },
  "--no-format": { commands: ["build", "convert"], help: "Skip prettier, the slowest stage" },
  "--explain": { commands: ["convert"], help: "End with comments on the Java rules that shaped the output" },
  "--source-maps": { commands: ["build"], help: "Write a source map to the Java beside each module" },
  "--check": { commands: ["build"], help: "Write nothing, and fail if the output is out of date" },
  "--vendor-runtime": { commands: ["build"], help: "Copy the runtime files in use into the output" },
  "--watch": { commands: ["build"], help: "Build again whenever a file changes" },
  "--no-cache": { commands: ["run", "build"], help: "Neither read nor write the cache of earlier work" },
  "--no-tests": { commands: ["build"], help: "Leave out the test sources" },
  "--encoding": {
    commands: READING_JAVA,
    value: { placeholder: "NAME", noun: "an encoding" },
    help: "The encoding of the sources, by its Java name",
  },
  "--config": {
    commands: CONFIGURED,
    value: { placeholder: "FILE", noun: "a file" },
    help: "Read this instead of the nearest javats.config.json",
  },
  "--no-config": { commands: CONFIGURED, help: "Read no javats.config.json" },
  "--language": {
    commands: ["build"],
    value: { placeholder: "NAME", noun: "typescript or javascript", pattern: /^(?:type|java)script$/ },
    help: "Write typescript, or javascript with .d.ts declarations",
  },
  "--import-style": {
    commands: ["build"],
    value: { placeholder: "STYLE", noun: "js, ts or none", pattern: /^(?:js|ts|none)$/ },
    help: "The extension in imports between modules: js, ts or none",
  },
  "--unchecked": { commands: ["run", "build"], help: "Leave out array and cast checks, unlike the JVM" },
  "--barrel": { commands: ["build"], help: "Write an index module that exports every public class" },
  "--warnings-as-errors": { commands: ["run", "build", "check"], help: "Fail on any warning" },
  "--force": {
    commands: ["build", "init", "playground"],
    help: "Overwrite files that javats did not write, or that were edited",
  },
  "--json": { commands: ["check", "compare"], help: "Print the result as JSON on standard output" },
  "--html": {
    commands: ["compare"],
    value: { placeholder: "FILE", noun: "a file" },
    help: "Write the comparison as one web page",
  },
  "--max-output": {
    commands: ["compare"],
    value: { placeholder: "BYTES", noun: "a whole number from 1 to 99999999", pattern: /^[1-9]\d{0,7}$/ },
    help: "Stop a side that prints more; 1 MB by default",
  },
  "--method": {
    commands: ["compare"],
    value: { placeholder: "CLASS.NAME", noun: "a static method's name" },
    help: "Compare this static method on many inputs",
  },
  "--against": {
    commands: ["compare"],
    value: { placeholder: "FILE", noun: "a TypeScript file" },
    help: "Compare the method with this TypeScript instead of its translation",
  },
  "--seed": {
    commands: ["compare"],
    value: { placeholder: "N", noun: "a whole number of up to 15 digits", pattern: /^\d{1,15}$/ },
    help: "Choose the method's random inputs; 1 by default",
  },
  "--count": {
    commands: ["compare"],
    value: { placeholder: "N", noun: "a whole number from 1 to 999999", pattern: /^[1-9]\d{0,5}$/ },
    help: "How many inputs to give the method; 1000 by default",
  },
  "--filter": {
    commands: ["test"],
    value: { placeholder: "PATTERN", noun: "a pattern" },
    repeatable: true,
    help: "Run only these tests: CLASS, CLASS#METHOD or #METHOD, with * for any text",
  },
  "--junit-xml": {
    commands: ["test"],
    value: { placeholder: "FILE", noun: "a file" },
    help: "Write a JUnit XML report",
  },
  "--timeout": {
    commands: ["test", "compare"],
    value: { placeholder: "SECONDS", noun: "a number of seconds above 0", pattern: /^(?=.*[1-9])\d+(?:\.\d+)?$/ },
    help: "Fail a test, or stop a side, that takes longer; 60 by default, and 2 with --method",
  },
  "--jobs": {
    commands: ["test"],
    value: { placeholder: "N", noun: "a whole number above 0", pattern: /^[1-9]\d*$/ },
    help: "How many processes run tests at once",
  },
  "--verbose": { commands: ["test"], help: "Print every test with its output, and not only those that fail" },
  "--port": {
    commands: ["playground"],
    value: { placeholder: "N", noun: "a port number", pattern: /^\d+$/ },
    help: "The playground's port on 127.0.0.1; 0 takes any free one",
  },
} as const satisfies Record<string, OptionDefinition>;

export type Option = keyof typeof OPTIONS;

/** The options that were given. */
export class GivenOptions {
  private readonly values = new Map<Option, string[]>();

  add(option: Option, value: string): void {
    this.values.set(option, [...this.all(option), value]);
  }

  has(option: Option): boolean {
    return this.values.has(option);
  }

  get(option: Option): string | undefined {
    return this.all(option)[0];
  }

  /** Every value of a repeatable option, in order. */
  all(option: Option): readonly string[] {
    return this.values.get(option) ?? [];
  }
}
