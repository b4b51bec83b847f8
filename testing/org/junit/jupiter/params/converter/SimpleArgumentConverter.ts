import { defineClass, JavaObject, type Class } from "../../../../../../runtime/index.ts";
import type { ParameterContext } from "../../api/extension/ParameterContext.ts";
import { ArgumentConverter } from "./ArgumentConverter.ts";

export abstract class SimpleArgumentConverter extends JavaObject implements ArgumentConverter {
  convert(source: unknown, context: ParameterContext): unknown {
    return this.convert_Object_Class(source, context.$type);
  }

  abstract convert_Object_Class(source: unknown, targetType: Class<unknown>): unknown;
}
defineClass(SimpleArgumentConverter, "org.junit.jupiter.params.converter.SimpleArgumentConverter", {
  implements: [ArgumentConverter],
});
