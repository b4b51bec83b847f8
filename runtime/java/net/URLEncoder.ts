import type { Charset } from "../nio/charset/Charset.ts";
import { chosenCodec } from "../nio/charset/codecs.ts";
import { percentEscapes } from "./uri-characters.ts";

export abstract class URLEncoder {
  static encode(text: string, charset?: Charset | string): string {
    const codec = chosenCodec(charset);
    return text.replace(/[^\w.* -]+/g, (run) => percentEscapes(codec.$encoding()(run, true))).replaceAll(" ", "+");
  }
}
