import {
  defineClass,
  defineSourceFile,
  initialize,
  type int,
  intAt,
  JavaObject,
  staticInitializer,
  TinySystem as System,
} from "javats/runtime";

/** A class is initialized on first use, not when its module is imported. */
export class StaticInitializers extends JavaObject {
  static main(args: string[]): void {
    System.out.println(`a constant needs no initialization: ${Squares.COUNT}`);
    System.out.println(`first use: ${intAt(Squares.TABLE, 3)}`);
    System.out.println(`second use: ${intAt(Squares.TABLE, 4)}`);
  }
}
defineClass(StaticInitializers, "StaticInitializers");

export class Squares extends JavaObject {
  static readonly COUNT: int = 5;
  static TABLE: Int32Array = null!;

  static [staticInitializer](): void {
    Squares.TABLE = new Int32Array(Squares.COUNT);
    System.out.println("filling the table");
    for (let i = 0; i < Squares.TABLE.length; i++) {
      Squares.TABLE[i] = i * i;
    }
  }

  constructor() {
    initialize(new.target);
    super();
  }
}
defineClass(Squares, "Squares", { constants: ["COUNT"] });

defineSourceFile("StaticInitializers.java", [Squares]);
