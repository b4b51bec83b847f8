import { defineClass, JavaObject, type Class } from "../../../../../../runtime/index.ts";
import type { ParameterContext } from "../../api/extension/ParameterContext.ts";
import { ArgumentConverter } from "./ArgumentConverter.ts";

export abstract class TypedArgumentConverter<S, T> extends JavaObject implements ArgumentConverter {
  private readonly $sourceType: Class<S>;

  constructor(sourceType: Class<S>, _targetType: Class<T>) {
    super();
    this.$sourceType = sourceType;
  }

  convert(source: unknown, _context: ParameterContext): unknown {
    return this.convert_Object(this.$sourceType.cast(source));
  }

  abstract convert_Object(source: S): T;
}
defineClass(TypedArgumentConverter, "org.junit.jupiter.params.converter.TypedArgumentConverter", {
  implements: [ArgumentConverter],
});
