import { javaInterface, type JavaMap, type JavaObject } from "../../../../../runtime/index.ts";

export interface TestReporter extends JavaObject {
  publishEntry_Map(entries: JavaMap<string, string>): void;
  publishEntry_String(value: string): void;
  publishEntry_String_String(key: string, value: string): void;
}
export const TestReporter = javaInterface<TestReporter>("org.junit.jupiter.api.TestReporter");
