import { defineClass, JavaObject } from "../../../../../runtime/index.ts";

export abstract class Statement extends JavaObject {
  static $of(evaluate: () => void): Statement {
    return new ArrowStatement(evaluate);
  }

  abstract evaluate(): void;
}
defineClass(Statement, "org.junit.runners.model.Statement");

class ArrowStatement extends Statement {
  private readonly arrow: () => void;

  constructor(arrow: () => void) {
    super();
    this.arrow = arrow;
  }

  override evaluate(): void {
    this.arrow();
  }
}
