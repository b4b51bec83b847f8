import { javaInterface } from "../../../core/define.ts";
import type { JavaObject } from "../../lang/Object.ts";

export interface KeySpec extends JavaObject {}
export const KeySpec = javaInterface<KeySpec>("java.security.spec.KeySpec");
