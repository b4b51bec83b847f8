import { at } from "../../core/array-access.ts";
import { cast } from "../../core/casts.ts";
import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import { JavaString } from "../lang/String.ts";
import type { Enumeration } from "./Enumeration.ts";
import { HashMap } from "./HashMap.ts";
import { ResourceBundle } from "./ResourceBundle.ts";
import type { JavaSet } from "./Set.ts";

export abstract class ListResourceBundle extends ResourceBundle {
  private $contents: HashMap<string, unknown> | undefined;

  abstract getContents(): unknown[][];

  handleGetObject(key: string): unknown {
    return this.$lookup().get(nonNull(key));
  }

  getKeys(): Enumeration<string> {
    return this.$keysAfter(this.$lookup().keySet());
  }

  override handleKeySet(): JavaSet<string> {
    return this.$lookup().keySet();
  }

  private $lookup(): HashMap<string, unknown> {
    if (this.$contents !== undefined) return this.$contents;
    const pairs = this.getContents();
    const contents = HashMap.newHashMap<string, unknown>(pairs.length);
    for (const pair of pairs) contents.put(nonNull(cast<string>(at(pair, 0), JavaString)), nonNull(at(pair, 1)));
    return (this.$contents = contents);
  }
}
defineClass(ListResourceBundle, "java.util.ListResourceBundle");
