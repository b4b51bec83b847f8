import { javaInterface } from "../../../core/define.ts";
import type { JavaObject } from "../../lang/Object.ts";

export interface OpenOption extends JavaObject {}
export const OpenOption = javaInterface<OpenOption>("java.nio.file.OpenOption");
