import { defineClass } from "../../../core/define.ts";
import { DateTimeException } from "../DateTimeException.ts";

export class UnsupportedTemporalTypeException extends DateTimeException {}
defineClass(UnsupportedTemporalTypeException, "java.time.temporal.UnsupportedTemporalTypeException");
