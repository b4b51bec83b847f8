import { defineClass } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import type { InputStream } from "../io/InputStream.ts";
import { Serializable } from "../io/Serializable.ts";
import { hashCode, JavaObject } from "../lang/Object.ts";
import { URI } from "./URI.ts";

/** The `file:` URL of a resource; no other can be made. */
export class JavaURL extends JavaObject {
  private readonly $path: () => string;
  private readonly $open: () => InputStream;

  private constructor(path: () => string, open: () => InputStream) {
    super();
    this.$path = path;
    this.$open = open;
  }

  /** The path is asked for late, so that reading needs no file. */
  static $ofFile(path: () => string, open: () => InputStream): JavaURL {
    return new JavaURL(path, open);
  }

  openStream(): InputStream {
    return this.$open();
  }

  getProtocol(): string {
    return "file";
  }

  getHost(): string {
    return "";
  }

  getPort(): int {
    return -1;
  }

  getPath(): string {
    return this.$path();
  }

  getFile(): string {
    return this.getPath();
  }

  getQuery(): string | null {
    return null;
  }

  getRef(): string | null {
    return null;
  }

  toURI(): URI {
    return new URI(this.toExternalForm());
  }

  toExternalForm(): string {
    return `file:${this.getPath()}`;
  }

  override toString(): string {
    return this.toExternalForm();
  }

  override equals(other: unknown): boolean {
    return other instanceof JavaURL && other.getPath() === this.getPath();
  }

  override hashCode(): int {
    return (hashCode("file") + hashCode(this.getPath()) - 1) | 0;
  }
}
defineClass(JavaURL, "java.net.URL", { implements: [Serializable] });
