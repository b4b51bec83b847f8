import { Class, defineInterface, JavaInterface, lambda, type JavaObject } from "../../../../../../runtime/index.ts";

export interface ExtensionContext extends JavaObject {
  getRequiredTestClass(): Class<unknown>;
}
export abstract class ExtensionContext extends JavaInterface {
  static $of(className: string): ExtensionContext {
    return lambda(ExtensionContext, "getRequiredTestClass", () => Class.forName(className));
  }
}
defineInterface(ExtensionContext, "org.junit.jupiter.api.extension.ExtensionContext");
