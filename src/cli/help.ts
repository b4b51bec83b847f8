import { type OptionDefinition, OPTIONS } from "./options.ts";

const ROWS: readonly (readonly [usage: string, help: string])[] = [
  ...Object.entries<OptionDefinition>(OPTIONS).map(
    ([flag, { value, help }]) => [value ? `${flag} ${value.placeholder}` : flag, help] as const,
  ),
  ["-h, --help", "Print this text"],
  ["--version", "Print the version"],
];
const WIDTH = Math.max(...ROWS.map(([usage]) => usage.length));

export const HELP = `javats translates Java to TypeScript.

Usage:
  javats run PATH [--main CLASS] [-ea] [-- ARGS]   Translate and run
  javats build PATH... -o DIR [--no-format]        Write one module for each Java file
  javats convert PATH [--no-format]                Print the TypeScript
  javats check PATH... [--json]                    Print only the diagnostics
  javats test PATH... [--filter PATTERN]           Translate a project and run its JUnit tests
  javats compare PATH [--html FILE] [-- ARGS]      Run on the JVM and as TypeScript, and compare
  javats compare PATH --method CLASS.NAME          Compare one static method on many inputs
  javats types PATH...                             Write declarations for imports of .java files
  javats init [FOLDER] [-o DIR] [--force]          Write a javats.config.json for a project
  javats playground [--port N | -o DIR]            Serve the playground, or write it for hosting

A PATH is a .java file, a folder, or - for standard input. With none, run, build, check, test and types
take the sources and the output from the nearest javats.config.json. Options go before its values.

Options:
${ROWS.map(([usage, help]) => `  ${usage.padEnd(WIDTH)}   ${help}`).join("\n")}

Exit status: 0 on success, 1 on errors or failed tests, 2 on wrong usage; run gives the program's.
compare gives 0 if both sides agree, 1 if they differ, and 2 if they could not be compared.
`;
