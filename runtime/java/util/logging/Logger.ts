import { arrayOf } from "../../../core/arrays.ts";
import { defineClass } from "../../../core/define.ts";
import { nonNull } from "../../../core/nulls.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { JavaObject } from "../../lang/Object.ts";
import type { Throwable } from "../../lang/Throwable.ts";
import { UnsupportedOperationException } from "../../lang/UnsupportedOperationException.ts";
import { Supplier, type SupplierLike } from "../function/Supplier.ts";
import type { ResourceBundle } from "../ResourceBundle.ts";
import { ConsoleHandler } from "./ConsoleHandler.ts";
import { Filter, type FilterLike } from "./Filter.ts";
import { Handler } from "./Handler.ts";
import { Level } from "./Level.ts";
import { LogRecord } from "./LogRecord.ts";

interface Details {
  readonly source?: [className: string | null, methodName: string | null];
  readonly parameters?: unknown[] | null;
  readonly thrown?: Throwable | null;
  /** The logger's own or inherited bundle, if absent. */
  readonly bundle?: ResourceBundle | null;
}

const namedLoggers = new Map<string, Logger>();

export class Logger extends JavaObject {
  static readonly GLOBAL_LOGGER_NAME: string = "global";

  private readonly $name: string | null;
  private $parent: Logger | null = null;
  private $level: Level | null = null;
  private $filter: Filter | null = null;
  private $bundle: ResourceBundle | null = null;
  private $useParentHandlers = true;
  /** Replaced on each change, so that a handler may add or remove one while it publishes. */
  private $handlers: readonly Handler[] | undefined;

  constructor(name: string | null, resourceBundleName: string | null) {
    super();
    if (resourceBundleName !== null) {
      throw new UnsupportedOperationException(`There is no class path to load the bundle ${resourceBundleName} from`);
    }
    this.$name = name;
  }

  static get global(): Logger {
    return Logger.getGlobal();
  }

  static getGlobal(): Logger {
    return Logger.getLogger(Logger.GLOBAL_LOGGER_NAME);
  }

  static getLogger(name: string): Logger {
    const known = namedLoggers.get(nonNull(name));
    if (known !== undefined) return known;
    const logger = name === "" ? new RootLogger() : Logger.$insert(name);
    namedLoggers.set(name, logger);
    return logger;
  }

  static getAnonymousLogger(): Logger {
    const logger = new Logger(null, null);
    logger.$parent = Logger.getLogger("");
    return logger;
  }

  /** Makes a logger that stands between its nearest ancestor and that one's children below `name`. */
  private static $insert(name: string): Logger {
    const logger = new Logger(name, null);
    let ancestor = name;
    do ancestor = ancestor.slice(0, Math.max(ancestor.lastIndexOf("."), 0));
    while (ancestor !== "" && !namedLoggers.has(ancestor));
    logger.$parent = Logger.getLogger(ancestor);
    const prefix = `${name}.`;
    for (const [otherName, other] of namedLoggers) {
      if (other.$parent === logger.$parent && otherName.startsWith(prefix)) other.$parent = logger;
    }
    return logger;
  }

  getName(): string | null {
    return this.$name;
  }

  getParent(): Logger | null {
    return this.$parent;
  }

  setParent(parent: Logger): void {
    this.$parent = nonNull(parent);
  }

  getLevel(): Level | null {
    return this.$level;
  }

  setLevel(level: Level | null): void {
    this.$level = level;
  }

  getFilter(): Filter | null {
    return this.$filter;
  }

  setFilter(filter: FilterLike | null): void {
    this.$filter = filter && Filter.lambda(filter);
  }

  getUseParentHandlers(): boolean {
    return this.$useParentHandlers;
  }

  setUseParentHandlers(useParentHandlers: boolean): void {
    this.$useParentHandlers = useParentHandlers;
  }

  getHandlers(): Handler[] {
    return arrayOf(Handler, this.$currentHandlers());
  }

  addHandler(handler: Handler): void {
    this.$handlers = [...this.$currentHandlers(), nonNull(handler)];
  }

  removeHandler(handler: Handler | null): void {
    const handlers = this.$currentHandlers();
    const found = handlers.findIndex((each) => handler?.equals(each));
    this.$handlers = handlers.filter((_, index) => index !== found);
  }

  getResourceBundle(): ResourceBundle | null {
    return this.$bundle;
  }

  getResourceBundleName(): string | null {
    return this.$bundle?.getBaseBundleName() ?? null;
  }

  setResourceBundle(bundle: ResourceBundle): void {
    const name = nonNull(bundle).getBaseBundleName();
    if (!name) throw new IllegalArgumentException("resource bundle must have a name");
    if ((this.getResourceBundleName() ?? name) !== name)
      throw new IllegalArgumentException("can't replace resource bundle");
    this.$bundle = bundle;
  }

  isLoggable(level: Level): boolean {
    return this.$threshold().$admits(nonNull(level));
  }

  log(record: LogRecord): void {
    if (this.isLoggable(record.getLevel()) && (this.$filter?.isLoggable(record) ?? true)) this.$publish(record);
  }

  severe_String(message: string | null): void {
    this.log_Level_String(Level.SEVERE, message);
  }

  severe_Supplier(message: SupplierLike<string>): void {
    this.log_Level_Supplier(Level.SEVERE, message);
  }

  warning_String(message: string | null): void {
    this.log_Level_String(Level.WARNING, message);
  }

  warning_Supplier(message: SupplierLike<string>): void {
    this.log_Level_Supplier(Level.WARNING, message);
  }

  info_String(message: string | null): void {
    this.log_Level_String(Level.INFO, message);
  }

  info_Supplier(message: SupplierLike<string>): void {
    this.log_Level_Supplier(Level.INFO, message);
  }

  config_String(message: string | null): void {
    this.log_Level_String(Level.CONFIG, message);
  }

  config_Supplier(message: SupplierLike<string>): void {
    this.log_Level_Supplier(Level.CONFIG, message);
  }

  fine_String(message: string | null): void {
    this.log_Level_String(Level.FINE, message);
  }

  fine_Supplier(message: SupplierLike<string>): void {
    this.log_Level_Supplier(Level.FINE, message);
  }

  finer_String(message: string | null): void {
    this.log_Level_String(Level.FINER, message);
  }

  finer_Supplier(message: SupplierLike<string>): void {
    this.log_Level_Supplier(Level.FINER, message);
  }

  finest_String(message: string | null): void {
    this.log_Level_String(Level.FINEST, message);
  }

  finest_Supplier(message: SupplierLike<string>): void {
    this.log_Level_Supplier(Level.FINEST, message);
  }

  log_Level_String(level: Level, message: string | null): void {
    if (this.isLoggable(level)) this.$log(level, message);
  }

  log_Level_Supplier(level: Level, message: SupplierLike<string>): void {
    if (this.isLoggable(level)) this.$log(level, Supplier.lambda(message).get());
  }

  log_Level_String_Object(level: Level, message: string | null, parameter: unknown): void {
    if (this.isLoggable(level)) this.$log(level, message, { parameters: [parameter] });
  }

  log_Level_String_ObjectArray(level: Level, message: string | null, parameters: unknown[] | null): void {
    if (this.isLoggable(level)) this.$log(level, message, { parameters });
  }

  log_Level_String_Throwable(level: Level, message: string | null, thrown: Throwable | null): void {
    if (this.isLoggable(level)) this.$log(level, message, { thrown });
  }

  log_Level_Throwable_Supplier(level: Level, thrown: Throwable | null, message: SupplierLike<string>): void {
    if (this.isLoggable(level)) this.$log(level, Supplier.lambda(message).get(), { thrown });
  }

  logp_Level_String_String_String(
    level: Level,
    className: string | null,
    methodName: string | null,
    message: string | null,
  ): void {
    if (this.isLoggable(level)) this.$log(level, message, { source: [className, methodName] });
  }

  logp_Level_String_String_Supplier(
    level: Level,
    className: string | null,
    methodName: string | null,
    message: SupplierLike<string>,
  ): void {
    if (this.isLoggable(level)) this.$log(level, Supplier.lambda(message).get(), { source: [className, methodName] });
  }

  logp_Level_String_String_String_Object(
    level: Level,
    className: string | null,
    methodName: string | null,
    message: string | null,
    parameter: unknown,
  ): void {
    if (this.isLoggable(level)) this.$log(level, message, { source: [className, methodName], parameters: [parameter] });
  }

  logp_Level_String_String_String_ObjectArray(
    level: Level,
    className: string | null,
    methodName: string | null,
    message: string | null,
    parameters: unknown[] | null,
  ): void {
    if (this.isLoggable(level)) this.$log(level, message, { source: [className, methodName], parameters });
  }

  logp_Level_String_String_String_Throwable(
    level: Level,
    className: string | null,
    methodName: string | null,
    message: string | null,
    thrown: Throwable | null,
  ): void {
    if (this.isLoggable(level)) this.$log(level, message, { source: [className, methodName], thrown });
  }

  logp_Level_String_String_Throwable_Supplier(
    level: Level,
    className: string | null,
    methodName: string | null,
    thrown: Throwable | null,
    message: SupplierLike<string>,
  ): void {
    if (this.isLoggable(level))
      this.$log(level, Supplier.lambda(message).get(), { source: [className, methodName], thrown });
  }

  logrb_Level_ResourceBundle_String_ObjectArray(
    level: Level,
    bundle: ResourceBundle | null,
    message: string | null,
    ...parameters: unknown[]
  ): void {
    if (this.isLoggable(level))
      this.$log(level, message, { bundle, parameters: parameters.length > 0 ? parameters : null });
  }

  logrb_Level_ResourceBundle_String_Throwable(
    level: Level,
    bundle: ResourceBundle | null,
    message: string | null,
    thrown: Throwable | null,
  ): void {
    if (this.isLoggable(level)) this.$log(level, message, { bundle, thrown });
  }

  logrb_Level_String_String_ResourceBundle_String_ObjectArray(
    level: Level,
    className: string | null,
    methodName: string | null,
    bundle: ResourceBundle | null,
    message: string | null,
    ...parameters: unknown[]
  ): void {
    if (this.isLoggable(level))
      this.$log(level, message, {
        source: [className, methodName],
        bundle,
        parameters: parameters.length > 0 ? parameters : null,
      });
  }

  logrb_Level_String_String_ResourceBundle_String_Throwable(
    level: Level,
    className: string | null,
    methodName: string | null,
    bundle: ResourceBundle | null,
    message: string | null,
    thrown: Throwable | null,
  ): void {
    if (this.isLoggable(level)) this.$log(level, message, { source: [className, methodName], bundle, thrown });
  }

  entering(className: string | null, methodName: string | null): void {
    this.logp_Level_String_String_String(Level.FINER, className, methodName, "ENTRY");
  }

  entering_String_String_Object(className: string | null, methodName: string | null, parameter: unknown): void {
    this.logp_Level_String_String_String_Object(Level.FINER, className, methodName, "ENTRY {0}", parameter);
  }

  entering_String_String_ObjectArray(
    className: string | null,
    methodName: string | null,
    parameters: unknown[] | null,
  ): void {
    const message = ["ENTRY", ...(parameters ?? []).map((_, index) => `{${index}}`)].join(" ");
    this.logp_Level_String_String_String_ObjectArray(Level.FINER, className, methodName, message, parameters);
  }

  exiting(className: string | null, methodName: string | null): void {
    this.logp_Level_String_String_String(Level.FINER, className, methodName, "RETURN");
  }

  exiting_String_String_Object(className: string | null, methodName: string | null, result: unknown): void {
    this.logp_Level_String_String_String_Object(Level.FINER, className, methodName, "RETURN {0}", result);
  }

  throwing(className: string | null, methodName: string | null, thrown: Throwable | null): void {
    if (this.isLoggable(Level.FINER)) this.$log(Level.FINER, "THROW", { source: [className, methodName], thrown });
  }

  $initialHandlers(): Handler[] {
    return [];
  }

  private $currentHandlers(): readonly Handler[] {
    return (this.$handlers ??= this.$initialHandlers());
  }

  private $threshold(): Level {
    return this.$level ?? this.$parent?.$threshold() ?? Level.INFO;
  }

  private $inheritedBundle(): ResourceBundle | null {
    return this.getResourceBundle() ?? this.$parent?.$inheritedBundle() ?? null;
  }

  private $log(level: Level, message: string | null, details: Details = {}): void {
    const { source, parameters = null, thrown = null, bundle = this.$inheritedBundle() } = details;
    const record = new LogRecord(level, message);
    record.setLoggerName(this.$name);
    record.setParameters(parameters);
    record.setThrown(thrown);
    record.setResourceBundle(bundle);
    record.setResourceBundleName(bundle?.getBaseBundleName() ?? null);
    if (source !== undefined) {
      record.setSourceClassName(source[0]);
      record.setSourceMethodName(source[1]);
    }
    this.log(record);
  }

  private $publish(record: LogRecord): void {
    for (const handler of this.getHandlers()) handler.publish(record);
    if (this.getUseParentHandlers()) this.getParent()?.$publish(record);
  }
}
defineClass(Logger, "java.util.logging.Logger");

class RootLogger extends Logger {
  constructor() {
    super("", null);
    this.setLevel(Level.INFO);
  }

  /** Made on first use, so a program may set the format and `System.err` after it has got its loggers. */
  override $initialHandlers(): Handler[] {
    return [new ConsoleHandler()];
  }
}
defineClass(RootLogger, "java.util.logging.LogManager$RootLogger");
