import { javaInterface } from "../../../core/define.ts";
import type { JavaObject } from "../../lang/Object.ts";

export interface CopyOption extends JavaObject {}
export const CopyOption = javaInterface<CopyOption>("java.nio.file.CopyOption");
