import type { ClassPath, FieldSymbol, MethodSymbol } from "../check/symbols.ts";
import { indexDeclarations } from "./declarations.ts";
import { detachedMethod } from "./detached-methods.ts";
import { findImplementations, type Implementation } from "./implementations.ts";
import type { ReadData } from "./index-file.ts";
import { ARROW, exportNameOf, readManifest, type DeclaredType } from "./manifest.ts";
import { isOverloadedFreely } from "./matcher-libraries.ts";
import { memoize } from "./memoize.ts";
import { createMethodNames } from "./method-names.ts";
import type { RuntimeLibrary, RuntimeMethod } from "./runtime-library.ts";

const admitsNull = (type: DeclaredType): boolean => type.includes("null") || type.includes("unknown");

/** Reads the runtime's manifest. A member is matched with the JDK's when it is first asked for. */
export function createRuntimeLibrary(readData: ReadData, classPath: ClassPath): RuntimeLibrary {
  const manifest = readManifest(readData);
  const declarations = indexDeclarations(manifest);
  const names = createMethodNames(classPath);
  const implementations = findImplementations(declarations, names);

  function hasTwin({ owner, modifiers }: MethodSymbol, { form, name }: Implementation): boolean {
    if (form === "function") return !!declarations.functionNamed(`${name}$`);
    const declared = declarations.classFor(owner);
    const memberNamed = modifiers.has("static") ? declarations.staticMember : declarations.instanceMember;
    return form === "member" && !!declared && !!memberNamed(declared, `${name}$`);
  }

  const describing = (find: (method: MethodSymbol) => Implementation | undefined) =>
    memoize((method: MethodSymbol): RuntimeMethod | undefined => {
      const found = method.owner.origin === "jdk" ? find(method) : undefined;
      if (!found) return detachedMethod(method);
      const { form, name, parameters, signature, takesRest, arrayFormName } = found;
      const typeParameters = method.name === "<init>" ? method.owner.typeParameters : method.typeParameters;
      return {
        form,
        name,
        parameters: parameters.map((type) => ({ acceptsNull: admitsNull(type), acceptsArrow: type.includes(ARROW) })),
        returnsNull: admitsNull(signature.result),
        takesRest,
        arrayFormName,
        hasTwin: hasTwin(method, found),
        isShared: implementations.overloads(method).some((other) => other !== method && find(other)?.name === name),
        takesTypeArguments:
          form === "constructor" ||
          (signature.typeParameterCount === typeParameters.length && !isOverloadedFreely(method)),
      };
    });

  function findField(field: FieldSymbol): ReturnType<RuntimeLibrary["findField"]> {
    const declared = declarations.classFor(field.owner);
    if (!declared) return undefined;
    const memberNamed = field.modifiers.has("static") ? declarations.staticMember : declarations.instanceMember;
    for (const name of [field.name, `_${field.name}`]) {
      const type = memberNamed(declared, name)?.type;
      if (type) return { name, isNullable: admitsNull(type) };
    }
    return undefined;
  }

  return {
    findClass(symbol) {
      const declared = declarations.classFor(symbol);
      return declared && { exportName: exportNameOf(declared) };
    },
    findMethod: describing(implementations.ofMethod),
    findFunction: describing(implementations.ofFunction),
    findField,
    isContainerFree: (exportName) => manifest.containerFree.includes(exportName),
    overrideName: (method) => names.namesOf(method)[0],
  };
}
