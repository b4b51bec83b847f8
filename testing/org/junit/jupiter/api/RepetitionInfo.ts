import { javaInterface, type int, type JavaObject } from "../../../../../runtime/index.ts";

export interface RepetitionInfo extends JavaObject {
  getCurrentRepetition(): int;
  getTotalRepetitions(): int;
}
export const RepetitionInfo = javaInterface<RepetitionInfo>("org.junit.jupiter.api.RepetitionInfo");
