import { nonNull } from "../../core/nulls.ts";
import type { int } from "../../core/primitives.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { BASIC, PAD, URL_SAFE } from "./base64-alphabets.ts";
import { Base64Decoder } from "./Base64Decoder.ts";
import { Base64Encoder } from "./Base64Encoder.ts";

const encoder = new Base64Encoder(BASIC, true);
const urlEncoder = new Base64Encoder(URL_SAFE, true);
const mimeEncoder = new Base64Encoder(BASIC, true, { length: 76, separator: [0x0d, 0x0a] });
const decoder = new Base64Decoder(BASIC, false);
const urlDecoder = new Base64Decoder(URL_SAFE, false);
const mimeDecoder = new Base64Decoder(BASIC, true);

export abstract class Base64 {
  static getEncoder(): Base64Encoder {
    return encoder;
  }

  static getUrlEncoder(): Base64Encoder {
    return urlEncoder;
  }

  static getMimeEncoder(lineLength?: int, lineSeparator?: Int8Array): Base64Encoder {
    if (lineLength === undefined) return mimeEncoder;
    const separator = [...nonNull(lineSeparator)];
    const illegal = separator.find((code) => code === PAD || BASIC.valueOf(code) >= 0);
    if (illegal !== undefined) {
      throw new IllegalArgumentException(`Illegal base64 line separator character 0x${illegal.toString(16)}`);
    }
    return lineLength < 4 ? encoder : new Base64Encoder(BASIC, true, { length: lineLength & ~3, separator });
  }

  static getDecoder(): Base64Decoder {
    return decoder;
  }

  static getUrlDecoder(): Base64Decoder {
    return urlDecoder;
  }

  static getMimeDecoder(): Base64Decoder {
    return mimeDecoder;
  }
}
