import { Files, LinkOption, type Path } from "../../runtime/index.ts";

/** Links are removed, not followed. */
export function deleteTree(path: Path): void {
  if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS))
    for (const child of Files.list(path).toList()) deleteTree(child);
  Files.deleteIfExists(path);
}
