import { refuseFiles } from "./browser-files.ts";
import type { OpenFile, OpenMode } from "./files.ts";
import { isNode } from "./node-api.ts";
import { openNodeFile } from "./node-open-file.ts";

export function openFile(path: string, mode: OpenMode): OpenFile {
  return isNode ? openNodeFile(path, mode) : refuseFiles();
}
