import { defineClass } from "../../../core/define.ts";
import { JavaObject } from "../../lang/Object.ts";
import type { URI } from "../../net/URI.ts";
import { Path } from "./Path.ts";

export class Paths extends JavaObject {
  static get(first: string, ...more: string[]): Path {
    return Path.of(first, ...more);
  }

  static get_URI(uri: URI): Path {
    return Path.of_URI(uri);
  }
}
defineClass(Paths, "java.nio.file.Paths");
