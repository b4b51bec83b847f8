import { defineClass } from "../../../core/define.ts";
import { files } from "../../../host/file-host.ts";
import { rootPaths, separator } from "../../io/path-syntax.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { JavaIterable } from "../../lang/Iterable.ts";
import { JavaObject } from "../../lang/Object.ts";
import { UnsupportedOperationException } from "../../lang/UnsupportedOperationException.ts";
import { Pattern } from "../../util/regex/Pattern.ts";
import { JavaFileSystem } from "./FileSystem.ts";
import { globToRegex } from "./glob.ts";
import { PathIterator } from "./path-iterator.ts";
import { Path } from "./Path.ts";
import { PathMatcher } from "./PathMatcher.ts";

class HostFileSystem extends JavaFileSystem {
  close(): void {
    throw new UnsupportedOperationException();
  }

  isOpen(): boolean {
    return true;
  }

  isReadOnly(): boolean {
    return false;
  }

  getSeparator(): string {
    return separator();
  }

  getRootDirectories(): JavaIterable<Path> {
    return JavaIterable.lambda(
      () =>
        new PathIterator(
          rootPaths()
            .map((root) => Path.of(root))
            .values(),
        ),
    );
  }

  getPath(first: string, ...more: string[]): Path {
    return Path.of(first, ...more);
  }

  getPathMatcher(syntaxAndPattern: string): PathMatcher {
    const colon = syntaxAndPattern.indexOf(":");
    if (colon <= 0) throw new IllegalArgumentException();
    const [syntax, text] = [syntaxAndPattern.slice(0, colon), syntaxAndPattern.slice(colon + 1)];
    if (!/^(?:glob|regex)$/i.test(syntax)) throw new UnsupportedOperationException(`Syntax '${syntax}' not recognized`);
    const pattern = Pattern.compile(
      (files.isWindows ? "(?iu)" : "") + (/^glob/i.test(syntax) ? globToRegex(text) : text),
    );
    return PathMatcher.lambda((path) => pattern.matcher(path.toString()).matches());
  }
}
defineClass(HostFileSystem, "sun.nio.fs.LinuxFileSystem");

let defaultSystem: JavaFileSystem | undefined;

export class FileSystems extends JavaObject {
  static getDefault(): JavaFileSystem {
    return (defaultSystem ??= new HostFileSystem());
  }
}
defineClass(FileSystems, "java.nio.file.FileSystems");
