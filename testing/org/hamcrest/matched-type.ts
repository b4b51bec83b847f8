import {
  arrayInfoOf,
  definedTypes,
  infoOfValue,
  primitiveInfos,
  superclassOf,
  type TypeInfo,
} from "../../../runtime/core/type-info.ts";
import { Class, type JavaObject } from "../../../runtime/index.ts";

/** The type that a type-safe matcher takes. Hamcrest finds it by reflection; here the class's definition names it. */
export function matchedTypeOf(matcher: JavaObject): (value: unknown) => boolean {
  let info: TypeInfo | undefined = infoOfValue(matcher);
  while (info !== undefined && info.options.matches === undefined) info = superclassOf(info);
  const name = info?.options.matches ?? "java.lang.Object";
  return (value) => {
    // A class that is not loaded has no instances.
    const type = typeNamed(name);
    return type !== undefined && Class.$of(type).isInstance(value);
  };
}

function typeNamed(name: string): TypeInfo | undefined {
  if (!name.endsWith("[]"))
    return definedTypes.get(name) ?? Object.values(primitiveInfos).find((info) => info.name === name);
  const component = typeNamed(name.slice(0, -"[]".length));
  return component && arrayInfoOf(component);
}
