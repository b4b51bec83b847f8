import { javaInterface, type JavaObject } from "../../../../../../runtime/index.ts";
import type { ParameterContext } from "../../api/extension/ParameterContext.ts";

export interface ArgumentConverter extends JavaObject {
  convert(source: unknown, context: ParameterContext): unknown;
}
export const ArgumentConverter = javaInterface<ArgumentConverter>(
  "org.junit.jupiter.params.converter.ArgumentConverter",
);
