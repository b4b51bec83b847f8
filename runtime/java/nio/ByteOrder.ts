import { defineClass } from "../../core/define.ts";
import { JavaObject } from "../lang/Object.ts";

export class ByteOrder extends JavaObject {
  static readonly BIG_ENDIAN: ByteOrder = new ByteOrder("BIG_ENDIAN");
  static readonly LITTLE_ENDIAN: ByteOrder = new ByteOrder("LITTLE_ENDIAN");

  private readonly label: string;

  private constructor(label: string) {
    super();
    this.label = label;
  }

  static nativeOrder(): ByteOrder {
    return ByteOrder.LITTLE_ENDIAN;
  }

  override toString(): string {
    return this.label;
  }
}
defineClass(ByteOrder, "java.nio.ByteOrder");
