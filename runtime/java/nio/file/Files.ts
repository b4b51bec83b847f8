import { classOf } from "../../../core/class-objects.ts";
import { defineClass } from "../../../core/define.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { int, long } from "../../../core/primitives.ts";
import { stringOf } from "../../../core/string-conversion.ts";
import { files } from "../../../host/file-host.ts";
import type { FileStatus } from "../../../host/files.ts";
import { BufferedReader } from "../../io/BufferedReader.ts";
import { BufferedWriter } from "../../io/BufferedWriter.ts";
import { ByteArrayOutputStream } from "../../io/ByteArrayOutputStream.ts";
import { tryHost } from "../../io/file-failures.ts";
import type { InputStream } from "../../io/InputStream.ts";
import { InputStreamReader } from "../../io/InputStreamReader.ts";
import type { IOException } from "../../io/IOException.ts";
import type { OutputStream } from "../../io/OutputStream.ts";
import { OutputStreamWriter } from "../../io/OutputStreamWriter.ts";
import { hostPath, statusOrNull, temporaryDirectory } from "../../io/path-syntax.ts";
import type { CharSequence } from "../../lang/CharSequence.ts";
import type { Class } from "../../lang/Class.ts";
import type { JavaIterable } from "../../lang/Iterable.ts";
import { JavaObject } from "../../lang/Object.ts";
import { UnsupportedOperationException } from "../../lang/UnsupportedOperationException.ts";
import { ArrayList } from "../../util/ArrayList.ts";
import { BiPredicate, type BiPredicateLike } from "../../util/function/BiPredicate.ts";
import type { List } from "../../util/List.ts";
import type { JavaSet } from "../../util/Set.ts";
import { Spliterator } from "../../util/Spliterator.ts";
import { type Stream, lazyStream } from "../../util/stream/Stream.ts";
import { ByteBuffer } from "../ByteBuffer.ts";
import { FileChannel } from "../channels/FileChannel.ts";
import type { SeekableByteChannel } from "../channels/SeekableByteChannel.ts";
import type { Charset } from "../charset/Charset.ts";
import { StandardCharsets } from "../charset/StandardCharsets.ts";
import { UnmappableCharacterException } from "../charset/UnmappableCharacterException.ts";
import { BasicFileAttributes } from "./attribute/BasicFileAttributes.ts";
import type { FileAttribute } from "./attribute/FileAttribute.ts";
import { FileTime } from "./attribute/FileTime.ts";
import type { PosixFilePermission } from "./attribute/PosixFilePermission.ts";
import { bitsOf, initialBits, permissionsOf } from "./attribute/PosixFilePermissions.ts";
import type { CopyOption } from "./CopyOption.ts";
import type { DirectoryStream } from "./DirectoryStream.ts";
import type { DirectoryStreamFilterLike } from "./DirectoryStreamFilter.ts";
import type { FileVisitOption } from "./FileVisitOption.ts";
import type { FileVisitor } from "./FileVisitor.ts";
import { HostAttributes } from "./host-attributes.ts";
import { LinkOption } from "./LinkOption.ts";
import { Listing } from "./listing.ts";
import { NotLinkException } from "./NotLinkException.ts";
import type { OpenOption } from "./OpenOption.ts";
import { entriesOf, followsLinks, onPath, statusOf } from "./path-access.ts";
import { closing, openInput, openOutput } from "./path-streams.ts";
import { Path } from "./Path.ts";
import { StandardCopyOption } from "./StandardCopyOption.ts";
import { StandardOpenOption } from "./StandardOpenOption.ts";
import {
  checkOptions,
  copyPath,
  createEmpty,
  createFolder,
  movePath,
  onPaths,
  removePath,
  temporaryPath,
} from "./transfers.ts";
import { TreeWalk } from "./tree-walk.ts";

const ANY_DEPTH = 0x7fffffff;

export class Files extends JavaObject {
  static newInputStream(path: Path, ...options: OpenOption[]): InputStream {
    return openInput(path, options);
  }

  static newByteChannel(path: Path, ...options: OpenOption[]): SeekableByteChannel {
    return FileChannel.open(path, ...options);
  }

  static newByteChannel_Path_Set_FileAttributeArray(
    path: Path,
    options: JavaSet<OpenOption>,
    attributes: FileAttribute<unknown>[],
  ): SeekableByteChannel {
    return FileChannel.open_Path_Set_FileAttributeArray(path, options, attributes);
  }

  static newOutputStream(path: Path, ...options: OpenOption[]): OutputStream {
    return openOutput(path, options);
  }

  static newBufferedReader(path: Path, charset: Charset = StandardCharsets.UTF_8): BufferedReader {
    const decoder = charset.newDecoder();
    return new BufferedReader(new InputStreamReader(openInput(path, []), decoder));
  }

  static newBufferedWriter(path: Path, ...options: OpenOption[]): BufferedWriter {
    return Files.newBufferedWriter_Path_Charset_OpenOptionArray(path, StandardCharsets.UTF_8, options);
  }

  static newBufferedWriter_Path_Charset_OpenOptionArray(
    path: Path,
    charset: Charset,
    options: OpenOption[],
  ): BufferedWriter {
    const encoder = charset.newEncoder();
    return new BufferedWriter(new OutputStreamWriter(openOutput(path, options), encoder));
  }

  static readAllBytes(path: Path): Int8Array {
    return closing(openInput(path, []), (input) => input.readAllBytes());
  }

  static readString(path: Path, charset: Charset = StandardCharsets.UTF_8): string {
    return charset
      .newDecoder()
      .decode(ByteBuffer.wrap(Files.readAllBytes(path)))
      .toString();
  }

  static readAllLines(path: Path, charset: Charset = StandardCharsets.UTF_8): List<string> {
    const all = Files.readString(path, charset).split(/\r\n?|\n/);
    if (all.at(-1) === "") all.pop();
    const result = new ArrayList<string>();
    for (const line of all) result.add(line);
    return result;
  }

  static lines(path: Path, charset: Charset = StandardCharsets.UTF_8): Stream<string> {
    const reader = Files.newBufferedReader(path, charset);
    return reader.lines().onClose(() => reader.close());
  }

  static write(path: Path, bytes: Int8Array, ...options: OpenOption[]): Path {
    nonNull(bytes);
    closing(openOutput(path, options), (output) => output.write_byteArray(bytes));
    return path;
  }

  static write_Path_Iterable_OpenOptionArray(
    path: Path,
    lines: JavaIterable<CharSequence | string>,
    options: OpenOption[],
  ): Path {
    return Files.write_Path_Iterable_Charset_OpenOptionArray(path, lines, StandardCharsets.UTF_8, options);
  }

  static write_Path_Iterable_Charset_OpenOptionArray(
    path: Path,
    lines: JavaIterable<CharSequence | string>,
    charset: Charset,
    options: OpenOption[],
  ): Path {
    nonNull(lines);
    closing(Files.newBufferedWriter_Path_Charset_OpenOptionArray(path, charset, options), (writer) => {
      for (const line of lines) writer.write_String(`${stringOf(line)}\n`);
    });
    return path;
  }

  static writeString(path: Path, text: CharSequence | string, ...options: OpenOption[]): Path {
    return Files.writeString_Path_CharSequence_Charset_OpenOptionArray(path, text, StandardCharsets.UTF_8, options);
  }

  static writeString_Path_CharSequence_Charset_OpenOptionArray(
    path: Path,
    text: CharSequence | string,
    charset: Charset,
    options: OpenOption[],
  ): Path {
    if (charset.equals(StandardCharsets.UTF_8) && /\p{Cs}/u.test(text.toString()))
      throw new UnmappableCharacterException(1);
    // Text that cannot be encoded leaves the file as it was.
    const encoded = new ByteArrayOutputStream();
    closing(new OutputStreamWriter(encoded, charset.newEncoder()), (writer) => writer.write_String(text.toString()));
    return Files.write(path, encoded.toByteArray(), ...options);
  }

  static createFile(path: Path, ...attributes: FileAttribute<unknown>[]): Path {
    return createEmpty(path, initialBits(attributes));
  }

  static createDirectory(path: Path, ...attributes: FileAttribute<unknown>[]): Path {
    return createFolder(path, initialBits(attributes));
  }

  static createDirectories(path: Path, ...attributes: FileAttribute<unknown>[]): Path {
    if (Files.isDirectory(path)) return path;
    const parent = path.toAbsolutePath().getParent();
    if (parent === null || Files.exists(parent)) return Files.createDirectory(path, ...attributes);
    Files.createDirectories(parent, ...attributes);
    Files.createDirectories(path.toAbsolutePath(), ...attributes);
    return path;
  }

  static createTempFile(prefix: string | null, suffix: string | null, ...attributes: FileAttribute<unknown>[]): Path {
    return Files.createTempFile_Path_String_String_FileAttributeArray(
      Path.of(temporaryDirectory()),
      prefix,
      suffix,
      attributes,
    );
  }

  static createTempFile_Path_String_String_FileAttributeArray(
    directory: Path,
    prefix: string | null,
    suffix: string | null,
    attributes: FileAttribute<unknown>[],
  ): Path {
    return createEmpty(temporaryPath(directory, prefix, suffix ?? ".tmp"), initialBits(attributes) ?? 0o600);
  }

  static createTempDirectory(prefix: string | null, ...attributes: FileAttribute<unknown>[]): Path {
    return Files.createTempDirectory_Path_String_FileAttributeArray(Path.of(temporaryDirectory()), prefix, attributes);
  }

  static createTempDirectory_Path_String_FileAttributeArray(
    directory: Path,
    prefix: string | null,
    attributes: FileAttribute<unknown>[],
  ): Path {
    return createFolder(temporaryPath(directory, prefix, ""), initialBits(attributes) ?? 0o700);
  }

  static createSymbolicLink(link: Path, target: Path, ...attributes: FileAttribute<unknown>[]): Path {
    if (initialBits(attributes) !== undefined) {
      throw new UnsupportedOperationException("Initial file attributes not supported when creating symbolic link");
    }
    onPath(link, (name) => files.symbolicLink(target.toString(), name));
    return link;
  }

  static createLink(link: Path, existing: Path): Path {
    onPaths(link, existing, (name, existingName) => files.link(existingName, name));
    return link;
  }

  static readSymbolicLink(link: Path): Path {
    const notLink = (code: string): IOException | false => code === "EINVAL" && new NotLinkException(link.toString());
    return Path.of(onPath(link, (name) => files.readLink(name), notLink));
  }

  static delete(path: Path): void {
    removePath(path);
  }

  static deleteIfExists(path: Path): boolean {
    if (
      tryHost(
        () => !files.status(hostPath(path.toString()), false),
        (code) => code === "ENOENT",
      )
    )
      return false;
    removePath(path);
    return true;
  }

  static copy(source: Path, target: Path, ...options: CopyOption[]): Path {
    copyPath(source, target, options);
    return target;
  }

  static copy_InputStream_Path_CopyOptionArray(source: InputStream, target: Path, options: CopyOption[]): long {
    nonNull(source);
    checkOptions(options, [StandardCopyOption.REPLACE_EXISTING], "%s not supported");
    if (options.length > 0) Files.deleteIfExists(target);
    return closing(openOutput(target, [StandardOpenOption.CREATE_NEW]), (output) => source.transferTo(output));
  }

  static copy_Path_OutputStream(source: Path, target: OutputStream): long {
    return closing(openInput(source, []), (input) => input.transferTo(target));
  }

  static move(source: Path, target: Path, ...options: CopyOption[]): Path {
    movePath(source, target, options);
    return target;
  }

  static exists(path: Path, ...options: LinkOption[]): boolean {
    return kindOf(path, options) !== undefined;
  }

  static notExists(path: Path, ...options: LinkOption[]): boolean {
    return tryHost(
      () => !files.status(hostPath(path.toString()), followsLinks(options)),
      (code) => code === "ENOENT" || code === "ENOTDIR",
    );
  }

  static isDirectory(path: Path, ...options: LinkOption[]): boolean {
    return kindOf(path, options) === "directory";
  }

  static isRegularFile(path: Path, ...options: LinkOption[]): boolean {
    return kindOf(path, options) === "file";
  }

  static isSymbolicLink(path: Path): boolean {
    return kindOf(path, [LinkOption.NOFOLLOW_LINKS]) === "link";
  }

  static isReadable(path: Path): boolean {
    return path.toFile().canRead();
  }

  static isWritable(path: Path): boolean {
    return path.toFile().canWrite();
  }

  static isExecutable(path: Path): boolean {
    return path.toFile().canExecute();
  }

  static isHidden(path: Path): boolean {
    return path.toFile().isHidden();
  }

  static isSameFile(first: Path, second: Path): boolean {
    return first.equals(second) || statusOf(first, true).key === statusOf(second, true).key;
  }

  static mismatch(first: Path, second: Path): long {
    if (Files.isSameFile(first, second)) return -1n;
    const [left, right] = [Files.readAllBytes(first), Files.readAllBytes(second)];
    const index = left.findIndex((value, i) => value !== right[i]);
    return BigInt(index < 0 && right.length > left.length ? left.length : index);
  }

  static size(path: Path): long {
    return statusOf(path, true).size;
  }

  static readAttributes<A extends BasicFileAttributes>(path: Path, type: Class<A>, ...options: LinkOption[]): A {
    if (!type.equals(classOf(BasicFileAttributes))) throw new UnsupportedOperationException();
    return type.cast(new HostAttributes(statusOf(path, followsLinks(options)))) as A;
  }

  static getLastModifiedTime(path: Path, ...options: LinkOption[]): FileTime {
    return FileTime.$ofNanos(statusOf(path, followsLinks(options)).modified);
  }

  static setLastModifiedTime(path: Path, time: FileTime): Path {
    onPath(path, (name) => files.setTimes(name, files.status(name, true).accessed, time.$nanos));
    return path;
  }

  static getPosixFilePermissions(path: Path, ...options: LinkOption[]): JavaSet<PosixFilePermission> {
    if (files.isWindows) throw new UnsupportedOperationException();
    return permissionsOf(statusOf(path, followsLinks(options)).permissions);
  }

  static setPosixFilePermissions(path: Path, permissions: JavaSet<PosixFilePermission>): Path {
    if (files.isWindows) throw new UnsupportedOperationException();
    onPath(path, (name) => files.setPermissions(name, bitsOf(permissions)));
    return path;
  }

  static newDirectoryStream(directory: Path, glob?: string): DirectoryStream<Path> {
    if (glob === undefined) return new Listing(directory, () => true);
    const matcher = directory.getFileSystem().getPathMatcher(`glob:${nonNull(glob)}`);
    return new Listing(directory, (entry) => matcher.matches(nonNull(entry.getFileName())));
  }

  static newDirectoryStream_Path_Filter(
    directory: Path,
    filter: DirectoryStreamFilterLike<Path>,
  ): DirectoryStream<Path> {
    return new Listing(directory, filter);
  }

  static list(directory: Path): Stream<Path> {
    return lazyStream(entriesOf(directory).values(), Spliterator.DISTINCT);
  }

  static walk(start: Path, ...options: FileVisitOption[]): Stream<Path> {
    return Files.walk_Path_int_FileVisitOptionArray(start, ANY_DEPTH, options);
  }

  static walk_Path_int_FileVisitOptionArray(start: Path, maxDepth: int, options: FileVisitOption[]): Stream<Path> {
    return Files.find(start, maxDepth, () => true, ...options);
  }

  static find(
    start: Path,
    maxDepth: int,
    matcher: BiPredicateLike<Path, BasicFileAttributes>,
    ...options: FileVisitOption[]
  ): Stream<Path> {
    const predicate = BiPredicate.lambda(matcher);
    return new TreeWalk(maxDepth, options).stream(start, (path, attributes) => predicate.test(path, attributes));
  }

  static walkFileTree(start: Path, visitor: FileVisitor<Path>): Path {
    new TreeWalk(ANY_DEPTH, []).visit(start, visitor);
    return start;
  }

  static walkFileTree_Path_Set_int_FileVisitor(
    start: Path,
    options: JavaSet<FileVisitOption>,
    maxDepth: int,
    visitor: FileVisitor<Path>,
  ): Path {
    new TreeWalk(maxDepth, options).visit(start, visitor);
    return start;
  }
}
defineClass(Files, "java.nio.file.Files");

function kindOf(path: Path, options: readonly LinkOption[]): FileStatus["kind"] | undefined {
  return statusOrNull(path.toString(), followsLinks(options))?.kind;
}
