import { javaInterface } from "../../core/define.ts";
import { Serializable } from "../io/Serializable.ts";

export interface Key extends Serializable {
  getAlgorithm(): string;
  getFormat(): string | null;
  getEncoded(): Int8Array;
}
export const Key = javaInterface<Key>("java.security.Key", { extends: [Serializable] });
