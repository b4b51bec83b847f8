// Turns the engine's stack trace into Java frames. V8 formats a trace only when it is first read, and uses the names
// that functions have by then, so methods get their Java names just before that and making an exception stays cheap.
import { mappedJavaLine } from "../host/source-maps.ts";
import { declaringInterface, membersOf } from "./define.ts";
import { replacedStatics } from "./initialize.ts";
import type { int } from "./primitives.ts";
import { settings } from "./settings.ts";
import { definedTypes, type ClassValue, type TypeInfo } from "./type-info.ts";

/** The top level of a fragment is no class, but has a name. */
type Owner = TypeInfo | Pick<TypeInfo, "name" | "options" | "sourceFile">;

export interface JavaFrame {
  readonly owner: Owner;
  readonly method: string;
  /** Negative if unknown. */
  readonly line: int;
}

export interface EngineFrame {
  readonly name: string;
  readonly file: string;
  readonly line: int | undefined;
}

export interface Method extends Omit<JavaFrame, "line"> {
  /** Whether it is the form that can suspend. The plain form only calls it. */
  readonly isTwin?: boolean;
}

/** The first function of a thread. What lies beneath belongs to a thread that waits in place, or to the host. */
const THREAD_START = /\$live\d*$/;

/** Only the options of `runMain` tell of code outside classes, so it plugs in what reads them. */
export const classless: { methodOf?: (stack: readonly EngineFrame[], index: int) => Method | undefined } = {};

const labelledTypes = new WeakSet<TypeInfo>();
const methodsByLabel = new Map<string, Method>();
const typesByEngineName = new Map<string, TypeInfo[]>();

export function javaFrames(error: Error): JavaFrame[] {
  for (const info of definedTypes.values()) labelMethods(info);
  const frames: JavaFrame[] = [];
  const stack = engineFrames(error);
  const start = stack.findIndex(({ name }) => THREAD_START.test(name));
  if (start >= 0) stack.length = start;
  let callee: Method | undefined;
  for (let i = 0; i < stack.length; i++) {
    const frame = stack[i];
    // Field initializers are a function of their own, which the constructor calls.
    const isFieldInitializer = frame.name.endsWith("<instance_members_initializer>") && i + 1 < stack.length;
    const method = isFieldInitializer
      ? methodOf(stack[++i])
      : (methodOf(frame) ?? classless.methodOf?.(stack, i) ?? lambdaOf(stack, i));
    if (method === undefined) continue;
    const isWrapper =
      callee?.isTwin && !method.isTwin && callee.owner.name === method.owner.name && callee.method === method.method;
    if (!isWrapper) frames.push({ owner: method.owner, method: method.method, line: frame.line ?? -1 });
    callee = method;
  }
  return frames;
}

/** Sets how many frames a new error records, and returns what undoes it. */
export function setTraceDepth(depth: number): () => void {
  const hostDepth: unknown = Reflect.get(Error, "stackTraceLimit");
  Reflect.set(Error, "stackTraceLimit", depth);
  return () => Reflect.set(Error, "stackTraceLimit", hostDepth);
}

export function sourceFileOf(info: Owner): string {
  const { fragmentFile } = settings.options;
  if (fragmentFile !== undefined && !info.name.includes(".")) return fragmentFile;
  const name = topLevelName(info);
  const topLevel = definedTypes.get(info.name.slice(0, info.name.lastIndexOf(".") + 1) + name);
  return info.sourceFile ?? topLevel?.sourceFile ?? `${name}.java`;
}

function topLevelName({ name, options }: Owner): string {
  const unqualified = name.slice(name.lastIndexOf(".") + 1);
  const nested = options.nesting === "top" ? -1 : unqualified.indexOf("$", 1);
  return nested < 0 ? unqualified : unqualified.slice(0, nested);
}

function labelMethods(owner: TypeInfo): void {
  const { type } = owner;
  if (type === undefined || labelledTypes.has(owner)) return;
  labelledTypes.add(owner);
  typesByEngineName.set(type.name, [...(typesByEngineName.get(type.name) ?? []), owner]);
  const members = [...membersOf(type.prototype), ...staticMethodsOf(owner, type)];
  for (const [key, member] of members) {
    if (typeof member !== "function" || (declaringInterface(member) ?? owner) !== owner) continue;
    const plainKey = typeof key === "string" && key.endsWith("$") ? key.slice(0, -1) : undefined;
    const isTwin = plainKey !== undefined && (isGenerator(member) || members.some(([other]) => other === plainKey));
    const method = javaNameOf(owner, isTwin ? plainKey : key);
    if (method === undefined) continue;
    const label = `${owner.name}.${method}${isTwin ? "$" : ""}`;
    methodsByLabel.set(label, { owner, method, isTwin });
    Object.defineProperty(member, "name", { value: label });
  }
}

const isGenerator = (member: object): boolean => Reflect.get(member, Symbol.toStringTag) === "GeneratorFunction";

function staticMethodsOf(owner: TypeInfo, type: ClassValue): [string | symbol, unknown][] {
  return membersOf(type)
    .filter(([key]) => !Object.prototype.propertyIsEnumerable.call(type, key))
    .map(([key, member]) => [key, replacedStatics.get(owner)?.get(key as string)?.value ?? member]);
}

function javaNameOf({ options }: TypeInfo, key: string | symbol): string | undefined {
  if (typeof key === "symbol") return key.description === "<clinit>" ? "<clinit>" : undefined;
  if (options.methodNames !== undefined && Object.hasOwn(options.methodNames, key)) return options.methodNames[key];
  if (key.startsWith("$")) return undefined;
  const name = key.replace(/^_/, "").replace(/(?<=.)_.*/, "");
  return name === "new" ? "<init>" : name;
}

function engineFrames(error: Error): EngineFrame[] {
  const hostFormatter: unknown = Reflect.get(Error, "prepareStackTrace");
  // `message` may call an override of `getMessage`, which Java would not call here.
  const header = `${error.name}: ${"$message" in error ? (error.$message ?? "") : error.message}`;
  const format = (_: Error, sites: unknown[]): string => [header, ...sites.map(String)].join("\n    at ");
  Reflect.set(Error, "prepareStackTrace", format);
  let text: string;
  try {
    text = String(error.stack);
  } finally {
    Reflect.set(Error, "prepareStackTrace", hostFormatter);
  }
  const lines = (text.startsWith(header) ? text.slice(header.length) : text).split("\n");
  return lines.flatMap((entry) => {
    const match = /^\s+at (?:(.*?)(?: \[as [^\]]*\])? \()?(.*):(\d+):(\d+)\)?$/.exec(entry);
    if (match === null) return [];
    const [, name = "", file, line, column] = match;
    const { javaLine } = settings.options;
    return [
      {
        name,
        file,
        line: javaLine ? javaLine(file, Number(line)) : mappedJavaLine(file, Number(line), Number(column)),
      },
    ];
  });
}

function methodOf({ name, file }: EngineFrame): Method | undefined {
  const labelled = methodsByLabel.get(name) ?? methodsByLabel.get(name.slice(name.indexOf(".") + 1));
  if (labelled !== undefined) return labelled;
  // Constructors keep their names, and so does every function in a trace that something else has read first.
  const [typeName, key] = name.startsWith("new ") ? [name.slice(4), "new"] : name.split(".");
  const candidates = typeName === "Function" ? staticOwners(file, key) : typesByEngineName.get(typeName);
  if (!candidates?.length || key === undefined) return undefined;
  const owner =
    candidates.find((info) => file.includes(`/${sourceFileOf(info).replace(/java$/, "")}`)) ?? candidates[0];
  const method = key === "<static_initializer>" ? "<clinit>" : javaNameOf(owner, key);
  if (method === "<init>" || method === "<clinit>") return { owner, method };
  return methodsByLabel.get(`${owner.name}.${method}`);
}

/** Older engines do not name a static method's class, but a mapped trace names its Java file. */
function staticOwners(file: string, key: string = ""): TypeInfo[] {
  const name = file.split(/[/\\]/).at(-1);
  return [...definedTypes.values()].filter(
    (info) => sourceFileOf(info) === name && methodsByLabel.has(`${info.name}.${javaNameOf(info, key)}`),
  );
}

/**
 * Other translated code is the body of a lambda. Nothing says where it was written, so it is named after the nearest
 * caller in its own file, or failing that after the file.
 */
function lambdaOf(stack: readonly EngineFrame[], index: int): Method | undefined {
  const { file, line } = stack[index];
  if (line === undefined) return undefined;
  const owner = classOfFile(file);
  for (const frame of stack.slice(index + 1)) {
    const caller = frame.line === undefined || (owner && frame.file !== file) ? undefined : methodOf(frame);
    if (caller === undefined) continue;
    const host = caller.method === "<init>" ? "new" : caller.method === "<clinit>" ? "static" : caller.method;
    return { owner: caller.owner, method: `lambda$${host}$0` };
  }
  if (owner === undefined) return undefined;
  const hasMain = methodsByLabel.has(`${owner.name}.main`) || methodsByLabel.has(`${owner.name}.main$`);
  return { owner, method: hasMain ? "lambda$main$0" : "lambda$0" };
}

function classOfFile(file: string): TypeInfo | undefined {
  const path = file.replaceAll("\\", "/").replace(/\.\w+(?:\?.*)?$/, "");
  const fileName = path.slice(path.lastIndexOf("/") + 1);
  const named = typesByEngineName.get(fileName) ?? [];
  return (
    named.find(({ name }) => path.endsWith(`/${name.replaceAll(".", "/")}`)) ??
    [...definedTypes.values()].find((info) => !info.name.includes("$") && sourceFileOf(info) === `${fileName}.java`)
  );
}
