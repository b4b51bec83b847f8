import { host } from "../../host/index.ts";
import { NumberFormatException } from "./NumberFormatException.ts";

let properties: Map<string, string> | undefined;

export function systemProperties(): Map<string, string> {
  return (properties ??= new Map(
    Object.entries({
      "file.encoding": "UTF-8",
      "native.encoding": "UTF-8",
      "stdout.encoding": "UTF-8",
      "stderr.encoding": "UTF-8",
      "line.separator": "\n",
      "java.version": "25",
      "java.specification.version": "25",
      "java.vendor": "javats",
      "java.vm.name": "javats",
      ...host.properties(),
    }),
  ));
}

/** A property as a number, or undefined if it is absent or malformed. */
export function numericProperty<T>(name: string | null, decode: (text: string) => T): T | undefined {
  const text = systemProperties().get(name ?? "");
  try {
    return text === undefined ? undefined : decode(text);
  } catch (failure) {
    if (failure instanceof NumberFormatException) return undefined;
    throw failure;
  }
}
