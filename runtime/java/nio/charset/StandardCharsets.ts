import { defineClass } from "../../../core/define.ts";
import { JavaObject } from "../../lang/Object.ts";
import { Charset } from "./Charset.ts";
import { codecNamed } from "./codecs.ts";

export class StandardCharsets extends JavaObject {
  private constructor() {
    super();
  }

  static get US_ASCII(): Charset {
    return Charset.$of(codecNamed("US-ASCII"));
  }

  static get ISO_8859_1(): Charset {
    return Charset.$of(codecNamed("ISO-8859-1"));
  }

  static get UTF_8(): Charset {
    return Charset.defaultCharset();
  }

  static get UTF_16(): Charset {
    return Charset.$of(codecNamed("UTF-16"));
  }

  static get UTF_16BE(): Charset {
    return Charset.$of(codecNamed("UTF-16BE"));
  }

  static get UTF_16LE(): Charset {
    return Charset.$of(codecNamed("UTF-16LE"));
  }

  static get UTF_32(): Charset {
    return Charset.$of(codecNamed("UTF-32"));
  }

  static get UTF_32BE(): Charset {
    return Charset.$of(codecNamed("UTF-32BE"));
  }

  static get UTF_32LE(): Charset {
    return Charset.$of(codecNamed("UTF-32LE"));
  }
}
defineClass(StandardCharsets, "java.nio.charset.StandardCharsets");
