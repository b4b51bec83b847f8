export const HELP = `javats translates Java to TypeScript.

Usage:
  javats run PATH [--main CLASS] [-ea] [-- ARGS]   Translate and run
  javats build PATH... -o DIR [--no-format]        Write one module for each Java file
  javats convert PATH [--no-format]                Print the TypeScript
  javats check PATH... [--json]                    Print only the diagnostics

A PATH is a .java file, a folder, or - for standard input.

Options:
  --main CLASS   The class whose main method runs
  -ea            Enable assert statements
  -o DIR         The output folder
  --no-format    Skip prettier, the slowest stage
  --json         Print the diagnostics as JSON on standard output
  -h, --help     Print this text
  --version      Print the version

Exit status: 0 on success, 1 on errors, 2 on wrong usage; run gives the program's.
`;
