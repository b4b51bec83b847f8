import { javaInterface } from "../../core/define.ts";
import { AutoCloseable } from "../lang/AutoCloseable.ts";
import { DataOutput } from "./DataOutput.ts";

export interface ObjectOutput extends DataOutput, AutoCloseable {
  writeObject(value: unknown): void;
  flush(): void;
}
export const ObjectOutput = javaInterface<ObjectOutput>("java.io.ObjectOutput", {
  extends: [DataOutput, AutoCloseable],
});
