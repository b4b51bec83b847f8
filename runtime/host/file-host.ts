import { noFiles } from "./browser-files.ts";
import type { FileHost } from "./files.ts";
import { isNode } from "./node-api.ts";
import { nodeFiles } from "./node-files.ts";

export const files: FileHost = isNode ? nodeFiles : noFiles;
