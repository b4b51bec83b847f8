import { javaInterface } from "../../core/define.ts";
import type { JavaObject } from "./Object.ts";

export interface Cloneable extends JavaObject {}
export const Cloneable = javaInterface<Cloneable>("java.lang.Cloneable");
