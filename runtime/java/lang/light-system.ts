// What a module imports as `System` if it needs no input, properties or stream objects. src/jdk/light-classes.ts lists the members.
import { doubleToString, floatToString } from "../../core/float-text.ts";
import { identityHashCode } from "../../core/identity.ts";
import type { double, float, int, long } from "../../core/primitives.ts";
import { host } from "../../host/index.ts";
import { flushOutput } from "../../host/output.ts";
import { threading } from "../../threads/strand.ts";
import { writeFormatted } from "../util/format-string.ts";
import { copyArray } from "./array-copy.ts";
import { loadedSystem, TextPrinter } from "./tiny-system.ts";

class FormatPrinter extends TextPrinter {
  print_float(value: float): void {
    this.print(floatToString(value));
  }

  print_double(value: double): void {
    this.print(doubleToString(value));
  }

  println_float(value: float): void {
    this.println(floatToString(value));
  }

  println_double(value: double): void {
    this.println(doubleToString(value));
  }

  printf(format: string, ...args: unknown[]): void {
    this.format(format, ...args);
  }

  format(format: string, ...args: unknown[]): void {
    writeFormatted((text) => this.print(text), format, args);
  }

  flush(): void {
    flushOutput();
  }
}

type Printer = Pick<FormatPrinter, keyof FormatPrinter>;

const printers = { out: new FormatPrinter("out"), err: new FormatPrinter("err") };

export const LightSystem = {
  get out(): Printer {
    return (loadedSystem.value ?? printers).out;
  },
  get err(): Printer {
    return (loadedSystem.value ?? printers).err;
  },
  /** A stack trace names only the method of `System` itself. */
  get arraycopy(): typeof copyArray {
    return loadedSystem.value?.arraycopy ?? copyArray;
  },
  currentTimeMillis: (): long => BigInt(Date.now()),
  nanoTime: (): long => host.nanoTime(),
  identityHashCode,
  lineSeparator: (): string => "\n",
  exit(status: int): void {
    const finalStatus = threading.programEnd?.shutDown(status) ?? status;
    flushOutput();
    host.exit(finalStatus);
  },
};
