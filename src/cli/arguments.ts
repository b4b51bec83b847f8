import type { ProjectSettings } from "../config/settings.ts";
import { findEncoding } from "../project/encodings.ts";
import {
  COMMAND_NAMES,
  type CommandName,
  GivenOptions,
  type Option,
  type OptionDefinition,
  OPTIONS,
} from "./options.ts";

export interface CommandLine {
  readonly name: CommandName;
  readonly paths: readonly string[];
  readonly options: GivenOptions;
  /** What follows `--` for `run` and `compare`. */
  readonly programArgs: readonly string[];
}

/** A command line, completed from the configuration. */
export interface Command extends CommandLine {
  /** Its paths are as diagnostics show them: as typed, or from the working folder. */
  readonly settings: ProjectSettings;
  /** `paths` were typed, and are not the configuration's sources. */
  readonly hasOwnPaths: boolean;
}

export type Request =
  CommandLine | { readonly name: "help" | "version" } | { readonly name: "wrong"; readonly message: string };

const COMMAND_LIST = COMMAND_NAMES.join(", ");

const FOR_METHODS: readonly Option[] = ["--against", "--seed", "--count"];
const FOR_PROGRAMS: readonly Option[] = ["--main", "--html", "--max-output"];

function isCommandName(name: string): name is CommandName {
  return COMMAND_NAMES.some((known) => known === name);
}

function isOption(flag: string): flag is Option {
  return Object.hasOwn(OPTIONS, flag);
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
  if (name === undefined) return wrong(`A command is missing. The commands are ${COMMAND_LIST}.`);
  if (!isCommandName(name)) return wrong(`${name} is not a command. The commands are ${COMMAND_LIST}.`);

  const paths: string[] = [];
  const options = new GivenOptions();
  for (let word = own.shift(); word !== undefined; word = own.shift()) {
    if (word === "-" || !word.startsWith("-")) {
      paths.push(word);
      continue;
    }
    const [option = "", attached]: (string | undefined)[] = word.split(/=(.*)/s);
    if (!isOption(option)) return wrong(`${name} has no option ${option}.`);
    const definition: OptionDefinition = OPTIONS[option];
    if (!definition.commands.includes(name)) return wrong(`${name} has no option ${option}.`);
    if (options.has(option) && !definition.repeatable) return wrong(`${option} is given twice.`);
    const valueName = definition.value?.noun;
    if (valueName === undefined && attached !== undefined) return wrong(`${option} takes no value.`);
    const value = valueName === undefined ? "" : (attached ?? (own[0]?.startsWith("-") ? "" : own.shift()) ?? "");
    if (valueName !== undefined && !(definition.value?.pattern ?? /./s).test(value))
      return wrong(`${option} needs ${valueName}.`);
    options.add(option, value);
  }

  const encoding = options.get("--encoding");
  if (encoding !== undefined && findEncoding(encoding) === undefined) {
    return wrong(`The encoding ${encoding} is unknown. Use Java's name, such as Shift_JIS, GBK or windows-1252.`);
  }
  const runsProgram = name === "run" || name === "compare";
  if (!runsProgram) paths.push(...rest);
  if (options.has("--config") && options.has("--no-config")) return wrong("Give --config or --no-config, not both.");
  if (options.has("--watch") && options.has("--check")) return wrong("Give --watch or --check, not both.");
  if (options.has("--watch") && paths.includes("-")) return wrong("--watch cannot watch standard input.");
  const isOfMethod = options.has("--method");
  const misplaced = (isOfMethod ? FOR_PROGRAMS : FOR_METHODS).find((option) => options.has(option));
  if (misplaced) return wrong(isOfMethod ? `Give --method or ${misplaced}, not both.` : `${misplaced} needs --method.`);
  if (isOfMethod && rest.length > 0) return wrong("--method makes up its own arguments, and takes none after --.");
  if (name === "init" && paths.length > 1) return wrong("init takes one folder.");
  if (runsProgram && paths.length > 1) return wrong(`${name} takes one path. Put -- before the program's arguments.`);
  if (name === "convert" && paths.length > 1) return wrong("convert takes one path. Use build for several.");
  return { name, paths, options, programArgs: runsProgram ? rest : [] };
}
