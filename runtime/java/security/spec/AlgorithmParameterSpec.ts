import { javaInterface } from "../../../core/define.ts";
import type { JavaObject } from "../../lang/Object.ts";

export interface AlgorithmParameterSpec extends JavaObject {}
export const AlgorithmParameterSpec = javaInterface<AlgorithmParameterSpec>(
  "java.security.spec.AlgorithmParameterSpec",
);
