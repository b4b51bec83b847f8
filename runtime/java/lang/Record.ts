import { defineClass } from "../../core/define.ts";
import { JavaObject } from "./Object.ts";

export abstract class JavaRecord extends JavaObject {}
defineClass(JavaRecord, "java.lang.Record");
