import { defineClass } from "../../core/define.ts";
import { decodeWhole } from "../nio/charset/codec.ts";
import { utf8 } from "../nio/charset/utf8.ts";
import { JavaObject } from "./Object.ts";
import { System } from "./System.ts";

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;

let followsCarriageReturn = false;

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
    let next = System.in.read();
    if (followsCarriageReturn && next === LINE_FEED) next = System.in.read();
    if (next < 0) return null;
    const line: number[] = [];
    for (; next >= 0 && next !== LINE_FEED && next !== CARRIAGE_RETURN; next = System.in.read()) line.push(next);
    followsCarriageReturn = next === CARRIAGE_RETURN;
    return decodeWhole(utf8, Int8Array.from(line));
  }
}
defineClass(IO, "java.lang.IO");
