import { defineClass } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { JavaObject } from "../lang/Object.ts";
import { InvalidMarkException } from "./InvalidMarkException.ts";

/** Has the prefix because Node defines `Buffer` globally. */
export abstract class JavaBuffer extends JavaObject {
  $capacity: int;
  $limit: int;
  $position: int = 0;
  $mark: int = -1;

  protected constructor(capacity: int) {
    super();
    this.$capacity = capacity;
    this.$limit = capacity;
  }

  abstract isReadOnly(): boolean;
  abstract hasArray(): boolean;
  abstract array(): unknown;
  abstract arrayOffset(): int;
  abstract isDirect(): boolean;
  abstract slice(): JavaBuffer;
  abstract slice_int_int(index: int, length: int): JavaBuffer;
  abstract duplicate(): JavaBuffer;

  capacity(): int {
    return this.$capacity;
  }

  position(): int {
    return this.$position;
  }

  position_int(position: int): this {
    checkSetting("newPosition", position, "limit", this.$limit);
    if (this.$mark > position) this.$mark = -1;
    this.$position = position;
    return this;
  }

  limit(): int {
    return this.$limit;
  }

  limit_int(limit: int): this {
    checkSetting("newLimit", limit, "capacity", this.$capacity);
    this.$limit = limit;
    return this.position_int(Math.min(this.$position, limit));
  }

  mark(): this {
    this.$mark = this.$position;
    return this;
  }

  reset(): this {
    if (this.$mark < 0) throw new InvalidMarkException();
    this.$position = this.$mark;
    return this;
  }

  clear(): this {
    this.$limit = this.$capacity;
    return this.rewind();
  }

  flip(): this {
    this.$limit = this.$position;
    return this.rewind();
  }

  rewind(): this {
    this.$position = 0;
    this.$mark = -1;
    return this;
  }

  remaining(): int {
    return this.$limit - this.$position;
  }

  hasRemaining(): boolean {
    return this.$position < this.$limit;
  }
}
defineClass(JavaBuffer, "java.nio.Buffer");

function checkSetting(name: string, value: int, boundName: string, bound: int): void {
  if (value > bound) throw new IllegalArgumentException(`${name} > ${boundName}: (${value} > ${bound})`);
  if (value < 0) throw new IllegalArgumentException(`${name} < 0: (${value} < 0)`);
}
