import { defineInterface, JavaInterface } from "../../core/define.ts";
import type { JavaObject } from "../lang/Object.ts";

export interface RandomAccess extends JavaObject {}
export abstract class RandomAccess extends JavaInterface {}
defineInterface(RandomAccess, "java.util.RandomAccess");
