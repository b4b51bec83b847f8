import {
  defineInterface,
  JavaInterface,
  lambda,
  type Class,
  type int,
  type JavaObject,
} from "../../../../../../runtime/index.ts";

export interface ParameterContext extends JavaObject {
  readonly $type: Class<unknown>;
  getIndex(): int;
}
export abstract class ParameterContext extends JavaInterface {
  static $of(index: int, $type: Class<unknown>): ParameterContext {
    return Object.assign(
      lambda<ParameterContext>(ParameterContext, "getIndex", () => index),
      { $type },
    );
  }
}
defineInterface(ParameterContext, "org.junit.jupiter.api.extension.ParameterContext");
