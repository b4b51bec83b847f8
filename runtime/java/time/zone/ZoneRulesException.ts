import { defineClass } from "../../../core/define.ts";
import { DateTimeException } from "../DateTimeException.ts";

export class ZoneRulesException extends DateTimeException {}
defineClass(ZoneRulesException, "java.time.zone.ZoneRulesException");
