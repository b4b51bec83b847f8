// What a module that only prints text imports as `System`. src/jdk/light-classes.ts lists the members.
import type { char } from "../../core/primitives.ts";
import { stringOf } from "../../core/string-conversion.ts";
import type { StandardStream } from "../../host/host.ts";
import { writeStandard } from "../../host/output.ts";
import { isHighSurrogate, withoutLoneSurrogates } from "./code-units.ts";
import type { System } from "./System.ts";

/** Where a bundle holds `System`, a program can replace or close its streams, so they do all the printing. */
export const loadedSystem: { value?: typeof System } = {};

/** The first half of a surrogate pair, which waits for its second. */
const heldBack = { out: "", err: "" };

/** Prints as the `PrintStream` over a standard stream does. */
export class TextPrinter {
  private readonly stream: StandardStream;

  constructor(stream: StandardStream) {
    this.stream = stream;
  }

  print(value: unknown): void {
    const addition = stringOf(value);
    const text = heldBack[this.stream] + addition;
    const end = text.length - Number(isHighSurrogate(text.charCodeAt(text.length - 1)));
    heldBack[this.stream] = text.slice(end);
    writeStandard(this.stream, withoutLoneSurrogates(text.slice(0, end)));
  }

  print_char(value: char): void {
    this.print(String.fromCharCode(value));
  }

  println(value: unknown = ""): void {
    this.print(`${stringOf(value)}\n`);
  }

  println_char(value: char): void {
    this.println(String.fromCharCode(value));
  }
}

type Printer = Pick<TextPrinter, keyof TextPrinter>;

const printers = { out: new TextPrinter("out"), err: new TextPrinter("err") };

export const TinySystem = {
  get out(): Printer {
    return (loadedSystem.value ?? printers).out;
  },
  get err(): Printer {
    return (loadedSystem.value ?? printers).err;
  },
};
