export type CommandName = "run" | "build" | "convert" | "check";

export interface Command {
  readonly name: CommandName;
  readonly paths: readonly string[];
  /** Each option that was given, with its value or "". */
  readonly options: ReadonlyMap<Option, string>;
  /** What follows `--` for `run`. */
  readonly programArgs: readonly string[];
}

export type Request =
  Command | { readonly name: "help" | "version" } | { readonly name: "wrong"; readonly message: string };

type Option = "--main" | "-ea" | "-o" | "--no-format" | "--json";

const OPTIONS: Readonly<Record<CommandName, readonly Option[]>> = {
  run: ["--main", "-ea"],
  build: ["-o", "--no-format"],
  convert: ["--no-format"],
  check: ["--json"],
};

const VALUE_NAMES: Readonly<Partial<Record<Option, string>>> = { "--main": "a class name", "-o": "a folder" };

function isCommandName(name: string): name is CommandName {
  return Object.hasOwn(OPTIONS, name);
}

function wrong(message: string): Request {
  return { name: "wrong", message };
}

/** Node's `parseArgs` would read Java's `-ea` as `-e -a`. */
export function parseArguments(argv: readonly string[]): Request {
  const separator = argv.includes("--") ? argv.indexOf("--") : argv.length;
  const own = argv.slice(0, separator);
  const rest = argv.slice(separator + 1);
  if (own[0] === "help" || own.includes("--help") || own.includes("-h")) return { name: "help" };
  if (own.includes("--version")) return { name: "version" };

  const name = own.shift();
  if (name === undefined) return wrong("A command is missing: run, build, convert or check.");
  if (!isCommandName(name)) return wrong(`${name} is not a command. The commands are run, build, convert and check.`);

  const paths: string[] = [];
  const options = new Map<Option, string>();
  for (let word = own.shift(); word !== undefined; word = own.shift()) {
    if (word === "-" || !word.startsWith("-")) {
      paths.push(word);
      continue;
    }
    const [flag, attached]: (string | undefined)[] = word.split(/=(.*)/s);
    const option = OPTIONS[name].find((known) => known === flag);
    if (option === undefined) return wrong(`${name} has no option ${flag}.`);
    if (options.has(option)) return wrong(`${option} is given twice.`);
    const valueName = VALUE_NAMES[option];
    if (valueName === undefined && attached !== undefined) return wrong(`${option} takes no value.`);
    const value = valueName === undefined ? "" : (attached ?? (own[0]?.startsWith("-") ? "" : own.shift()) ?? "");
    if (valueName !== undefined && value === "") return wrong(`${option} needs ${valueName}.`);
    options.set(option, value);
  }

  if (name !== "run") paths.push(...rest);
  if (paths.length === 0) return wrong(`${name} needs a path: a .java file, a folder, or - for standard input.`);
  if (name === "run" && paths.length > 1) return wrong("run takes one path. Put -- before the program's arguments.");
  if (name === "convert" && paths.length > 1) return wrong("convert takes one path. Use build for several.");
  if (name === "build" && !options.has("-o")) return wrong("build needs an output folder: -o DIR.");
  return { name, paths, options, programArgs: name === "run" ? rest : [] };
}
