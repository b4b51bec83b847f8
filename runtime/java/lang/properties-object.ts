// `System.getProperties` and `setProperties`, apart from `System` so that it need not load `Properties`.
import { Properties } from "../util/Properties.ts";
import { standardProperties, storePropertiesIn, systemProperties } from "./system-properties.ts";

let current: Properties | undefined;

export function getSystemProperties(): Properties {
  if (current === undefined) setSystemProperties(propertiesOf(systemProperties() as Map<string, string>));
  return current as Properties;
}

export function setSystemProperties(replacement: Properties | null): void {
  const properties = (current = replacement ?? propertiesOf(standardProperties()));
  storePropertiesIn({
    get: (key) => properties.getProperty(key) ?? undefined,
    has: (key) => properties.containsKey(key),
    set: (key, value) => properties.setProperty(key, value),
    delete: (key) => properties.remove(key),
  });
}

function propertiesOf(entries: ReadonlyMap<string, string>): Properties {
  const properties = new Properties();
  for (const [key, value] of entries) properties.put(key, value);
  return properties;
}
