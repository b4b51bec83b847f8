import {
  javaInterface,
  type Class,
  type JavaObject,
  type JavaSet,
  type Optional,
} from "../../../../../runtime/index.ts";

export interface TestInfo extends JavaObject {
  getDisplayName(): string;
  getTags(): JavaSet<string>;
  getTestClass(): Optional<Class<unknown>>;
}
export const TestInfo = javaInterface<TestInfo>("org.junit.jupiter.api.TestInfo");
