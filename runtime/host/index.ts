import { browserHost } from "./browser.ts";
import type { Host } from "./host.ts";
import { isNode } from "./node-api.ts";
import { nodeHost } from "./node.ts";

export const host: Host = isNode ? nodeHost : browserHost;
