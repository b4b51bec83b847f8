import { defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import type { JavaObject } from "../../lang/Object.ts";
import type { LogRecord } from "./LogRecord.ts";

export type FilterLike = Filter | ((record: LogRecord) => boolean);

export interface Filter extends JavaObject {
  isLoggable(record: LogRecord): boolean;
}
export abstract class Filter extends JavaInterface {
  static lambda(isLoggable: FilterLike): Filter {
    return typeof isLoggable === "function" ? lambda(Filter, "isLoggable", isLoggable) : isLoggable;
  }
}
defineInterface(Filter, "java.util.logging.Filter");
