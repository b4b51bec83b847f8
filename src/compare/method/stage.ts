/** Puts the TypeScript into a folder, as JavaScript. */
import { stageModules } from "../../project/stage-program.ts";
import type { Home, StaticMethod, ValueType } from "../../lower/static-methods.ts";
import type { CompiledModule } from "../../project/compilation.ts";
import { fileOf } from "../../project/staged-modules.ts";
import { type Callee, type CallerJob, exposing, type Reference } from "./callee.ts";
import { AS_TRANSLATED } from "./representation.ts";
import { enumsIn } from "./values.ts";

export type Staged = Omit<CallerJob, "enableAssertions">;

export const enumsOf = (methods: readonly StaticMethod[]): (ValueType & { kind: "enum" })[] =>
  methods.flatMap(({ parameters, result }) => [...parameters.map(({ type }) => type), result]).flatMap(enumsIn);

const referenceTo = ({ modulePath, name }: Home): Reference => ({
  file: modulePath === undefined ? "runtime.js" : fileOf(modulePath),
  name,
});

export async function stageTranslation(
  folder: string,
  modules: readonly CompiledModule[],
  methods: readonly StaticMethod[],
): Promise<Staged> {
  const enums = enumsOf(methods).filter(({ home }) => home.modulePath === undefined || modules.length > 0);
  const homes = [...methods, ...enums].map(({ home }) => home);
  const opened = modules.map((module) => {
    const names = homes.filter(({ modulePath }) => modulePath === module.path).map(({ name }) => name);
    return names.length > 0 ? { ...module, text: module.text + exposing(names) } : module;
  });
  await stageModules(folder, opened);
  const callees = methods.map((method): Callee => ({
    method,
    holder: referenceTo(method.home),
    member: method.isInFragment ? undefined : (method.twinName ?? method.translatedName),
    givesSteps: method.twinName !== undefined,
    takesRest: method.takesRest,
    representations: method.parameters.map(() => AS_TRANSLATED),
  }));
  const references = new Map(enums.map(({ binaryName, home }) => [binaryName, referenceTo(home)]));
  return { folder, callees, enums: references, isHandWritten: false, usesRuntime: true };
}
