import type { ClassSymbol } from "../../check/symbols.ts";

const WITH_PROTOCOL = [
  "java.lang.AutoCloseable",
  "java.lang.Iterable",
  "java.util.Map",
  ...["", "Int", "Long", "Double"].map((kind) => `java.util.stream.${kind}Stream`),
];

/** Whether the runtime gives the interface `[Symbol.iterator]` or `[Symbol.dispose]`, which Java does not declare. */
export const hasProtocol = ({ binaryName }: ClassSymbol): boolean => WITH_PROTOCOL.includes(binaryName);
