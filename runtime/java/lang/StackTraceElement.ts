import { defineClass, later } from "../../core/define.ts";
import { stringHashCode } from "../../core/identity.ts";
import type { int } from "../../core/primitives.ts";
import { Serializable } from "../io/Serializable.ts";
import { NullPointerException } from "./NullPointerException.ts";
import { JavaObject } from "./Object.ts";

const NATIVE_LINE = -2;

export class StackTraceElement extends later(() => JavaObject) {
  private readonly declaringClass: string;
  private readonly methodName: string;
  private readonly fileName: string | null;
  private readonly lineNumber: int;

  constructor(declaringClass: string, methodName: string, fileName: string | null, lineNumber: int) {
    super();
    if (declaringClass === null) throw new NullPointerException("Declaring class is null");
    if (methodName === null) throw new NullPointerException("Method name is null");
    this.declaringClass = declaringClass;
    this.methodName = methodName;
    this.fileName = fileName;
    this.lineNumber = lineNumber;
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
      other.declaringClass === this.declaringClass &&
      other.methodName === this.methodName &&
      other.fileName === this.fileName &&
      other.lineNumber === this.lineNumber
    );
  }

  override hashCode(): int {
    return stringHashCode(this.toString());
  }

  override toString(): string {
    return `${this.declaringClass}.${this.methodName}(${this.$location()})`;
  }

  private $location(): string {
    if (this.isNativeMethod()) return "Native Method";
    if (this.fileName === null) return "Unknown Source";
    return this.lineNumber < 0 ? this.fileName : `${this.fileName}:${this.lineNumber}`;
  }
}
defineClass(StackTraceElement, "java.lang.StackTraceElement", { implements: [Serializable] });
