// Checks what `Cipher.getInstance` and `Cipher.init` are given.
import { InvalidAlgorithmParameterException } from "../../java/security/InvalidAlgorithmParameterException.ts";
import { InvalidKeyException } from "../../java/security/InvalidKeyException.ts";
import type { Key } from "../../java/security/Key.ts";
import { NoSuchAlgorithmException } from "../../java/security/NoSuchAlgorithmException.ts";
import { SecureRandom } from "../../java/security/SecureRandom.ts";
import type { AlgorithmParameterSpec } from "../../java/security/spec/AlgorithmParameterSpec.ts";
import { BLOCK, type Settings } from "./aes-modes.ts";
import { refuseIfOnlyOnJvm } from "./arguments.ts";
import { GCMParameterSpec } from "./spec/GCMParameterSpec.ts";
import { IvParameterSpec } from "./spec/IvParameterSpec.ts";

export type Transformation = Pick<Settings, "mode" | "isPadded">;

const ONLY_ON_JVM =
  /^(?:AES_\d|AESWrap|AES\/(?:[CO]FB|PCBC|CTS|KW)|AES\/.*\/ISO10126|ARCFOUR|Blowfish|ChaCha20|DES|TripleDES|PBEWith|RC[24]|RSA)/i;

export function parseTransformation(text: string): Transformation {
  if (!text) throw new NoSuchAlgorithmException("Null or empty transformation");
  const parts = text.split("/").map((part) => part.trim().toUpperCase());
  if (parts.length === 2) throw new NoSuchAlgorithmException(`Invalid transformation format:${text}`);
  refuseIfOnlyOnJvm(text, ONLY_ON_JVM);
  if (!/^AES(?:\/(?:ECB|CBC)\/PKCS5PADDING|\/(?:ECB|CBC|CTR|GCM)\/NOPADDING)?$/.test(parts.join("/"))) {
    throw new NoSuchAlgorithmException(`Cannot find any provider supporting ${text}`);
  }
  return { mode: parts[1] ?? "ECB", isPadded: parts[2] !== "NOPADDING" };
}

export function aesKey(key: Key): Uint8Array {
  if (key === null) throw new InvalidKeyException("No installed provider supports this key: (null)");
  if (!/^(?:AES|Rijndael)$/i.test(key.getAlgorithm()))
    throw new InvalidKeyException("Wrong algorithm: AES or Rijndael required");
  const bytes = new Uint8Array(key.getEncoded());
  if (![16, 24, 32].includes(bytes.length))
    throw new InvalidKeyException(`Invalid AES key length: ${bytes.length} bytes`);
  return bytes;
}

/** Makes up an IV where none is given; `parameters` is undefined for an `init` that takes none. */
export function aesParameters(
  mode: string,
  decrypts: boolean,
  parameters: AlgorithmParameterSpec | null | undefined,
  random: SecureRandom | null,
): Pick<Settings, "iv" | "tagLength"> {
  if (parameters)
    return mode === "GCM" ? galoisParameters(parameters) : { iv: blockIv(mode, parameters), tagLength: 0 };
  if (mode === "ECB") return { iv: null, tagLength: 0 };
  if (decrypts && parameters === undefined) {
    throw new InvalidKeyException(mode === "GCM" ? "No GCMParameterSpec specified" : "Parameters missing");
  }
  if (decrypts && mode !== "GCM") refuse("Parameters missing");
  const iv = new Int8Array(mode === "GCM" ? 12 : BLOCK);
  (random ?? new SecureRandom()).nextBytes(iv);
  return { iv: new Uint8Array(iv), tagLength: BLOCK };
}

function galoisParameters(parameters: AlgorithmParameterSpec): Pick<Settings, "iv" | "tagLength"> {
  if (!(parameters instanceof GCMParameterSpec)) refuse("AlgorithmParameterSpec not of GCMParameterSpec");
  if (parameters.getIV().length === 0) refuse("IV is empty");
  if (![128, 120, 112, 104, 96].includes(parameters.getTLen())) {
    refuse("Unsupported TLen value.  Must be one of {128, 120, 112, 104, 96}");
  }
  return { iv: new Uint8Array(parameters.getIV()), tagLength: parameters.getTLen() / 8 };
}

function blockIv(mode: string, parameters: AlgorithmParameterSpec): Uint8Array {
  if (!(parameters instanceof IvParameterSpec)) refuse(`Unsupported parameter: ${parameters.toString()}`);
  if (parameters.getIV().length !== BLOCK) refuse("Wrong IV length: must be 16 bytes long");
  if (mode === "ECB") refuse("ECB mode cannot use IV");
  return new Uint8Array(parameters.getIV());
}

function refuse(message: string): never {
  throw new InvalidAlgorithmParameterException(message);
}
