import { defineClass, later } from "../../core/define.ts";
import { stringHashCode } from "../../core/identity.ts";
import type { int } from "../../core/primitives.ts";
import { Serializable } from "../io/Serializable.ts";
import { NullPointerException } from "./NullPointerException.ts";
import { JavaObject } from "./Object.ts";

const NATIVE_LINE = -2;

type Origin = [loaderName: string | null, moduleName: string | null, moduleVersion: string | null];
type Place = [declaringClass: string, methodName: string, fileName: string | null, lineNumber: int];

export class StackTraceElement extends later(() => JavaObject) {
  private readonly declaringClass: string;
  private readonly methodName: string;
  private readonly fileName: string | null;
  private readonly lineNumber: int;
  private readonly loaderName: string | null;
  private readonly moduleName: string | null;
  private readonly moduleVersion: string | null;

  constructor(declaringClass: string, methodName: string, fileName: string | null, lineNumber: int);
  constructor(
    loaderName: string | null,
    moduleName: string | null,
    moduleVersion: string | null,
    declaringClass: string,
    methodName: string,
    fileName: string | null,
    lineNumber: int,
  );
  constructor(...args: Place | [...Origin, ...Place]) {
    super();
    const [loaderName, moduleName, moduleVersion, declaringClass, methodName, fileName, lineNumber] =
      args.length === 4 ? [null, null, null, ...args] : args;
    if (declaringClass === null) throw new NullPointerException("Declaring class is null");
    if (methodName === null) throw new NullPointerException("Method name is null");
    this.declaringClass = declaringClass;
    this.methodName = methodName;
    this.fileName = fileName;
    this.lineNumber = lineNumber;
    this.loaderName = loaderName;
    this.moduleName = moduleName;
    this.moduleVersion = moduleVersion;
  }

  getClassLoaderName(): string | null {
    return this.loaderName;
  }

  getModuleName(): string | null {
    return this.moduleName;
  }

  getModuleVersion(): string | null {
    return this.moduleVersion;
  }

  getClassName(): string {
    return this.declaringClass;
  }

  getMethodName(): string {
    return this.methodName;
  }

  getFileName(): string | null {
    return this.fileName;
  }

  getLineNumber(): int {
    return this.lineNumber;
  }

  isNativeMethod(): boolean {
    return this.lineNumber === NATIVE_LINE;
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof StackTraceElement &&
      other.loaderName === this.loaderName &&
      other.moduleName === this.moduleName &&
      other.moduleVersion === this.moduleVersion &&
      other.declaringClass === this.declaringClass &&
      other.methodName === this.methodName &&
      other.fileName === this.fileName &&
      other.lineNumber === this.lineNumber
    );
  }

  override hashCode(): int {
    const names = [
      this.declaringClass,
      this.methodName,
      this.loaderName,
      this.moduleName,
      this.moduleVersion,
      this.fileName,
    ];
    return [...names.map((name) => stringHashCode(name ?? "")), this.lineNumber].reduce(
      (hash, part) => (Math.imul(hash, 31) + part) | 0,
    );
  }

  override toString(): string {
    const loader = this.loaderName ? `${this.loaderName}/` : "";
    const module = this.moduleName ? `${this.moduleName}${this.moduleVersion ? `@${this.moduleVersion}` : ""}` : "";
    return `${loader}${module}${loader || module ? "/" : ""}${this.declaringClass}.${this.methodName}(${this.$location()})`;
  }

  private $location(): string {
    if (this.isNativeMethod()) return "Native Method";
    if (this.fileName === null) return "Unknown Source";
    return this.lineNumber < 0 ? this.fileName : `${this.fileName}:${this.lineNumber}`;
  }
}
defineClass(StackTraceElement, "java.lang.StackTraceElement", { implements: [Serializable] });
