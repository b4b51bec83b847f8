import { javaInterface } from "../../core/define.ts";
import type { ObjectInput } from "./ObjectInput.ts";
import type { ObjectOutput } from "./ObjectOutput.ts";
import { Serializable } from "./Serializable.ts";

export interface Externalizable extends Serializable {
  writeExternal(output: ObjectOutput): void;
  readExternal(input: ObjectInput): void;
}
export const Externalizable = javaInterface<Externalizable>("java.io.Externalizable", { extends: [Serializable] });
