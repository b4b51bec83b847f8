// The classes themselves. A bundle for browsers gets copies without their rarer methods instead: scripts/support/light-copies.ts.
export { StringBuilder as LightStringBuilder } from "./java/lang/StringBuilder.ts";
export { ArrayList as LightArrayList } from "./java/util/ArrayList.ts";
export { HashMap as LightHashMap } from "./java/util/HashMap.ts";
export { HashSet as LightHashSet } from "./java/util/HashSet.ts";
