// Three values rather than one, since many programs need only the last two, and a bundler drops no method.
import { browserHost, browserProperties, writeToConsole } from "./browser.ts";
import type { Host, StandardStream } from "./host.ts";
import { isNode } from "./node-api.ts";
import { nodeHost, nodeProperties, writeToDescriptor } from "./node.ts";

export const host: Host = isNode ? nodeHost : browserHost;

/** Text is written as UTF-8. */
export const writeToHost: (stream: StandardStream, data: string | Uint8Array) => void = isNode
  ? writeToDescriptor
  : writeToConsole;

/** The system properties that describe the machine and the user. */
export const hostProperties: () => Record<string, string> = isNode ? nodeProperties : browserProperties;
