// The paths of the default file system.
import { defineClass, later } from "../../../core/define.ts";
import type { int } from "../../../core/primitives.ts";
import { files } from "../../../host/file-host.ts";
import {
  absolutePath,
  isAbsolutePath,
  joinPaths,
  namesOf,
  normalPath,
  parentOf,
  pathKey,
  rootOf,
  separator,
  statusOrNull,
  tidyPath,
  uriPathOf,
} from "../../io/path-syntax.ts";
import { compareTo } from "../../lang/Comparable.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { JavaObject, hashCode } from "../../lang/Object.ts";
import { URI } from "../../net/URI.ts";
import type { JavaFileSystem } from "./FileSystem.ts";
import { FileSystems } from "./FileSystems.ts";
import { InvalidPathException } from "./InvalidPathException.ts";
import type { LinkOption } from "./LinkOption.ts";
import { followsLinks, onPath, statusOf } from "./path-access.ts";
import { Path } from "./Path.ts";

export function pathFrom(first: string, more: readonly string[]): Path {
  const text = [first, ...more].filter((part) => part.length > 0).join(separator());
  if (text.includes("\0")) throw new InvalidPathException(text, "Nul character not allowed");
  const path = tidyPath(text);
  if (!files.isWindows) return new HostPath(path);
  const root = rootOf(path);
  const index = path.slice(root.length).search(/[<>:"|?*]/) + root.length;
  if (index >= root.length) throw new InvalidPathException(path, `Illegal char <${path[index]}>`, index);
  return new HostPath(root === path && /^\\\\.*[^\\]$/.test(path) ? `${path}\\` : path);
}

/** The empty path has one name, which is empty. */
function elementsOf(path: string): string[] {
  return path === "" ? [""] : namesOf(path);
}

function sharedCount(left: string[], right: string[]): int {
  let count = 0;
  while (count < left.length && left[count] === right[count]) count++;
  return count;
}

function pathOrNull(text: string | null | undefined): Path | null {
  return text === null || text === undefined ? null : new HostPath(text);
}

interface HostPath extends Path {}
class HostPath extends JavaObject {
  private readonly text: string;

  constructor(text: string) {
    super();
    this.text = text;
  }

  getFileSystem(): JavaFileSystem {
    return FileSystems.getDefault();
  }

  isAbsolute(): boolean {
    return isAbsolutePath(this.text);
  }

  getRoot(): Path | null {
    return pathOrNull(rootOf(this.text) || null);
  }

  getFileName(): Path | null {
    return pathOrNull(elementsOf(this.text).at(-1));
  }

  getParent(): Path | null {
    return pathOrNull(parentOf(this.text));
  }

  getNameCount(): int {
    return elementsOf(this.text).length;
  }

  getName(index: int): Path {
    return this.subpath(index, index + 1);
  }

  subpath(begin: int, end: int): Path {
    const names = elementsOf(this.text);
    if (begin < 0 || end > names.length || begin >= end) throw new IllegalArgumentException();
    return new HostPath(names.slice(begin, end).join(separator()));
  }

  startsWith_Path(other: Path): boolean {
    const [whole, start] = [pathKey(this.text), pathKey(other.toString())];
    const names = elementsOf(start);
    return rootOf(whole) === rootOf(start) && sharedCount(names, elementsOf(whole)) === names.length;
  }

  endsWith_Path(other: Path): boolean {
    if (other.getRoot() !== null) return this.equals(other);
    const names = elementsOf(pathKey(other.toString())).reverse();
    return sharedCount(names, elementsOf(pathKey(this.text)).reverse()) === names.length;
  }

  normalize(): Path {
    return new HostPath(normalPath(this.text));
  }

  resolve_Path(other: Path): Path {
    const text = other.toString();
    const root = rootOf(text);
    if (root === "") return new HostPath(joinPaths(this.text, text));
    // On Windows, a path from the root stays on this one's drive.
    return root === "\\" ? new HostPath(rootOf(this.text).replace(/\\$/, "") + text) : other;
  }

  relativize(other: Path): Path {
    const [base, target] = [normalPath(this.text), normalPath(other.toString())];
    if (this.isAbsolute() !== other.isAbsolute())
      throw new IllegalArgumentException("'other' is different type of Path");
    if (pathKey(rootOf(base)) !== pathKey(rootOf(target)))
      throw new IllegalArgumentException("'other' has different root");
    if (this.text === "") return other;
    const shared = sharedCount(namesOf(pathKey(base)), namesOf(pathKey(target)));
    const upwards = namesOf(base).slice(shared);
    if (upwards.includes("..")) {
      throw new IllegalArgumentException(`Unable to compute relative  path from ${this.text} to ${other.toString()}`);
    }
    return new HostPath([...upwards.fill(".."), ...namesOf(target).slice(shared)].join(separator()));
  }

  toUri(): URI {
    const path = uriPathOf(this.text).replace(/[^\w!$&'()*+,\-./:;=@~]+/g, encodeURIComponent);
    return new URI(path.startsWith("//") ? `file:${path}` : `file://${path}`);
  }

  toAbsolutePath(): Path {
    return new HostPath(absolutePath(this.text));
  }

  toRealPath(...options: LinkOption[]): Path {
    if (followsLinks(options)) return new HostPath(onPath(this, (path) => files.realPath(path)));
    statusOf(this, false);
    const whole = absolutePath(this.text);
    let real = rootOf(whole);
    for (const name of namesOf(whole)) {
      const goesUp = name === ".." && statusOrNull(real, false)?.kind !== "link";
      if (name !== ".") real = goesUp ? (parentOf(real) ?? real) : joinPaths(real, name);
    }
    return new HostPath(real);
  }

  compareTo(other: Path): int {
    return compareTo(this.bytes(), (other as HostPath).bytes());
  }

  override equals(other: unknown): boolean {
    return other instanceof HostPath && pathKey(this.text) === pathKey(other.text);
  }

  override hashCode(): int {
    return hashCode(this.bytes());
  }

  override toString(): string {
    return this.text;
  }

  /** Paths are ordered and hashed by their UTF-8 bytes, here one to a character. */
  private bytes(): string {
    return pathKey(this.text).replace(/[\u0080-\uffff]+/g, (run) =>
      String.fromCharCode(...new TextEncoder().encode(run)),
    );
  }
}
defineClass(HostPath, "sun.nio.fs.UnixPath", { implements: [later(() => Path)] });
