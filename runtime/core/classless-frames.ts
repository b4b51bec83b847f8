// The frames of Java code that is in no class: that of a fragment, or the body of a test.
import { settings } from "./settings.ts";
import type { EngineFrame, Method } from "./stack-frames.ts";

export function classlessMethodOf(stack: readonly EngineFrame[], index: number): Method | undefined {
  return functionOf(stack[index], stack[index + 1]) ?? classlessOf(stack, index);
}

/** A function of a fragment, or its statements. */
function functionOf({ name, line }: EngineFrame, caller: EngineFrame | undefined): Method | undefined {
  const { fragmentFile } = settings.options;
  if (fragmentFile === undefined || line === undefined) return undefined;
  const owner = { name: /^[\w$]+(?=\.java$)/.exec(fragmentFile)?.[0] ?? "Main", options: {}, sourceFile: fragmentFile };
  if (/^(?:Module\.)?[\w$]+$/.test(name))
    return { owner, method: name.replace(/^Module\.|(?<=.)_.*|\$$/g, ""), isTwin: name.endsWith("$") };
  // After an `await`, the top level has no caller, or only those that await it.
  const isTopLevel = caller === undefined || caller.file.startsWith("node:") || caller.name.startsWith("async ");
  return { owner, method: isTopLevel ? "main" : "lambda$main$0" };
}

/** A method that has become a plain function, or a lambda in it. */
function classlessOf(stack: readonly EngineFrame[], index: number): Method | undefined {
  if (settings.options.javaMethod === undefined || stack[index].line === undefined) return undefined;
  const [found, ...callers] = stack
    .slice(index)
    .map(({ file, line }) => (line === undefined ? undefined : settings.options.javaMethod?.(file, line)));
  if (found === undefined) return undefined;
  const { className, name, sourceFile } = found;
  const isLambda = callers.some((caller) => caller?.className === className && caller.name === name);
  return { owner: { name: className, options: {}, sourceFile }, method: isLambda ? `lambda$${name}$0` : name };
}
