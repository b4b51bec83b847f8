import { defineClass, Files, IllegalStateException, IOException, JavaFile } from "../../../../runtime/index.ts";
import { deleteTree } from "../../../suites/delete-tree.ts";
import { ExternalResource } from "./ExternalResource.ts";

export class TemporaryFolder extends ExternalResource {
  private readonly $parent: JavaFile | null;
  private $root?: JavaFile;

  constructor(parent: JavaFile | null = null) {
    super();
    this.$parent = parent;
  }

  override before(): void {
    this.create();
  }

  override after(): void {
    this.delete();
  }

  create(): void {
    this.$root = newFolderIn(this.$parent);
  }

  getRoot(): JavaFile {
    if (!this.$root) throw new IllegalStateException("The temporary folder does not exist yet.");
    return this.$root;
  }

  newFile(): JavaFile {
    return JavaFile.createTempFile("junit", null, this.getRoot());
  }

  newFile_String(name: string): JavaFile {
    const file = new JavaFile(this.getRoot(), name);
    if (!file.createNewFile()) throw new IOException(`The temporary folder has a file ${name} already.`);
    return file;
  }

  newFolder(): JavaFile {
    return newFolderIn(this.getRoot());
  }

  newFolder_String(path: string): JavaFile {
    return this.newFolder_StringArray(path);
  }

  newFolder_StringArray(...paths: string[]): JavaFile {
    const folder = paths.reduce((parent, name) => new JavaFile(parent, name), this.getRoot());
    if (!folder.mkdirs()) throw new IOException(`The folder ${paths.join("/")} exists, or cannot be made.`);
    return folder;
  }

  delete(): void {
    if (this.$root) deleteTree(this.$root.toPath());
  }
}
defineClass(TemporaryFolder, "org.junit.rules.TemporaryFolder");

function newFolderIn(parent: JavaFile | null): JavaFile {
  const path = parent
    ? Files.createTempDirectory_Path_String_FileAttributeArray(parent.toPath(), "junit", [])
    : Files.createTempDirectory("junit");
  return path.toFile();
}
