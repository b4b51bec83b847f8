// The streams of `Files`.
import { defineClass } from "../../../core/define.ts";
import type { long } from "../../../core/primitives.ts";
import { FileInputStream } from "../../io/FileInputStream.ts";
import { FileOutputStream } from "../../io/FileOutputStream.ts";
import type { InputStream } from "../../io/InputStream.ts";
import type { OutputStream } from "../../io/OutputStream.ts";
import { finishAndClose } from "../../io/stream-checks.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { UnsupportedOperationException } from "../../lang/UnsupportedOperationException.ts";
import { channelMode, openPath } from "./open-path.ts";
import type { OpenOption } from "./OpenOption.ts";
import type { Path } from "./Path.ts";
import { StandardOpenOption } from "./StandardOpenOption.ts";

/** Unlike its superclass, it skips only within the file. */
class PathInput extends FileInputStream {
  override skip(count: long): long {
    const position = this.getFD().$position;
    if (position === undefined) return super.skip(count);
    const left = Math.max(0, this.getFD().$size() - position);
    return super.skip(BigInt(Math.max(-position, Math.min(Number(count), left))));
  }
}
defineClass(PathInput, "sun.nio.ch.ChannelInputStream");

export function openInput(path: Path, options: readonly OpenOption[]): InputStream {
  const refused = options.find((option) => option === StandardOpenOption.APPEND || option === StandardOpenOption.WRITE);
  if (refused) throw new UnsupportedOperationException(`'${refused.toString()}' not allowed`);
  return new PathInput(openPath(path, options, { read: true }));
}

export function openOutput(path: Path, options: readonly OpenOption[]): OutputStream {
  if (options.includes(StandardOpenOption.READ)) throw new IllegalArgumentException("READ not allowed");
  const { CREATE, TRUNCATE_EXISTING, WRITE } = StandardOpenOption;
  const mode = channelMode([WRITE, ...(options.length === 0 ? [CREATE, TRUNCATE_EXISTING] : options)]);
  return new FileOutputStream(openPath(path, options, mode));
}

/** Uses a resource and closes it, as `try` does. */
export function closing<R extends { close(): void }, T>(resource: R, use: (resource: R) => T): T {
  let result!: T;
  finishAndClose(resource, () => (result = use(resource)));
  return result;
}
