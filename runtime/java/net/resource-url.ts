import { isNode } from "../../host/node-api.ts";
import { uriPathOf } from "../io/path-syntax.ts";
import type { ResourceRoot } from "../lang/class-path.ts";
import { Files } from "../nio/file/Files.ts";
import type { Path } from "../nio/file/Path.ts";
import { JavaURL } from "./URL.ts";

const folders = new WeakMap<ResourceRoot, string>();

export function resourceUrl(root: ResourceRoot, name: string): JavaURL {
  return JavaURL.$ofFile(
    () => escaped(folderOf(root) + name),
    () => root.open(name),
  );
}

/** Writes all of the files, since a program may go from one to its neighbours. They last until it ends. */
function folderOf(root: ResourceRoot): string {
  // With no file system, the URL still has a text.
  if (!isNode) return "/javats-resources/";
  const known = folders.get(root);
  if (known !== undefined) return known;
  const folder = Files.createTempDirectory("javats-resources-");
  folder.toFile().deleteOnExit();
  for (const name of root.contents.keys()) {
    let path: Path = folder;
    for (const part of name.split("/")) {
      Files.createDirectories(path);
      path = path.resolve_String(part);
      if (!Files.exists(path)) path.toFile().deleteOnExit();
    }
    Files.write(path, root.bytesOf(name));
  }
  folders.set(root, uriPathOf(folder.toString()));
  return folderOf(root);
}

function escaped(path: string): string {
  return encodeURI(path)
    .replace(/[#;=?]/g, encodeURIComponent)
    .replace(/%[\dA-F]{2}/g, (escape) => escape.toLowerCase());
}
