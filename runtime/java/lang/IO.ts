import { defineClass } from "../../core/define.ts";
import { readLine } from "../../host/input.ts";
import { decodeUtf8 } from "./code-units.ts";
import { JavaObject } from "./Object.ts";
import { System } from "./System.ts";

export class IO extends JavaObject {
  private constructor() {
    super();
  }

  static print(value: unknown): void {
    System.out.print(value);
  }

  static println(value: unknown = ""): void {
    System.out.println(value);
  }

  static readln(prompt?: string | null): string | null {
    if (prompt !== undefined) IO.print(prompt);
    const line = readLine();
    return line === null ? null : decodeUtf8(line);
  }
}
defineClass(IO, "java.lang.IO");
