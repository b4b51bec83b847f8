import { defineClass } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { OutputStream } from "./OutputStream.ts";
import { finishAndClose } from "./stream-checks.ts";

export class FilterOutputStream extends OutputStream {
  out: OutputStream;
  protected $isClosed = false;

  constructor(out: OutputStream | null) {
    super();
    this.out = out as OutputStream;
  }

  write_int(byte: int): void {
    this.out.write_int(byte);
  }

  override flush(): void {
    this.out.flush();
  }

  override close(): void {
    if (this.$isClosed) return;
    this.$isClosed = true;
    finishAndClose(this.out, () => this.flush());
  }
}
defineClass(FilterOutputStream, "java.io.FilterOutputStream");
