import { Class, defineClass, hashCode, JavaObject, Serializable, type int } from "../../../../runtime/index.ts";

export class RunnerDescription extends JavaObject {
  private readonly className: string;
  private readonly methodName: string;

  private constructor(className: string, methodName: string) {
    super();
    this.className = className;
    this.methodName = methodName;
  }

  static $of(className: string, methodName: string): RunnerDescription {
    return new RunnerDescription(className, methodName);
  }

  getClassName(): string {
    return this.className;
  }

  getMethodName(): string {
    return this.methodName;
  }

  getDisplayName(): string {
    return `${this.methodName}(${this.className})`;
  }

  getTestClass(): Class<unknown> {
    return Class.forName(this.className);
  }

  override equals(other: unknown): boolean {
    return other instanceof RunnerDescription && other.getDisplayName() === this.getDisplayName();
  }

  override hashCode(): int {
    return hashCode(this.getDisplayName());
  }

  override toString(): string {
    return this.getDisplayName();
  }
}
defineClass(RunnerDescription, "org.junit.runner.Description", { implements: [Serializable] });
