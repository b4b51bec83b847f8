import { javaInterface } from "../../core/define.ts";
import type { JavaObject } from "../lang/Object.ts";

export interface Serializable extends JavaObject {}
export const Serializable = javaInterface<Serializable>("java.io.Serializable");
