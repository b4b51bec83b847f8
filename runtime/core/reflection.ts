// How `Class` reaches reflection without importing it: `describeClasses` plugs it in.
import type { ClassModel } from "../java/lang/reflect/class-model.ts";
import type { TypeInfo } from "./type-info.ts";
import { untranslated } from "./untranslated.ts";

export const reflection: { modelOf?: (info: TypeInfo) => ClassModel } = {};

export function reflect(info: TypeInfo): ClassModel {
  return reflection.modelOf?.(info) ?? unknownToReflection("members", info.name);
}

/** Any answer could be wrong, and a Java exception could be taken for one. */
export function unknownToReflection(what: string, className: string): never {
  return untranslated(`Reflection does not know the ${what} of ${className}. See reflection.md in the docs of javats.`);
}
