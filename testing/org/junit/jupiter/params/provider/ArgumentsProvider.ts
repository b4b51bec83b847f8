import { javaInterface, type JavaObject, type Stream } from "../../../../../../runtime/index.ts";
import type { ExtensionContext } from "../../api/extension/ExtensionContext.ts";
import type { Arguments } from "./Arguments.ts";

export interface ArgumentsProvider extends JavaObject {
  provideArguments(context: ExtensionContext): Stream<Arguments>;
}
export const ArgumentsProvider = javaInterface<ArgumentsProvider>(
  "org.junit.jupiter.params.provider.ArgumentsProvider",
);
