/** Sorts the files of a folder or an archive as Maven and Gradle would. */
import { BUILD_FILES, buildSettings, type BuildSettings } from "./build-files.ts";
import { type FileTree, isPassedOver } from "./file-tree.ts";

export interface LaidOutSource {
  readonly file: string;
  /** The folder of its Maven or Gradle module. */
  readonly module?: string;
  /** From the nearest build file in the tree that declares one. */
  readonly encoding: BuildSettings["encoding"];
}

/** Paths are the tree's. A folder ends with `/`, and the tree's root is the empty one. */
export interface Layout {
  readonly mainSources: readonly LaidOutSource[];
  readonly testSources: readonly LaidOutSource[];
  /** Their files other than `.java` are resources. Where there is no project, as in a sources jar, that is the root. */
  readonly mainResourceFolders: readonly string[];
  readonly testResourceFolders: readonly string[];
}

interface Module {
  readonly folder: string;
  readonly settings: BuildSettings | undefined;
  readonly mainFolders: readonly string[];
  readonly testFolders: readonly string[];
}

/** What a build writes, the build's own code, and the alternatives that a multi-release jar has for some classes. */
const NOT_SOURCE = /^(?:target|build|out|bin|buildSrc|META-INF)\//;
const MODULE_MARK = /^(|.*?\/)src\/(?:main|test)\/java\//;

export function discoverLayout(tree: FileTree): Layout {
  const files = tree.files.filter((file) => !file.split("/").some(isPassedOver));
  const modules = findModules(tree, files);
  const holds = (folder: string): boolean => files.some((file) => file.startsWith(folder));
  const isParent = ({ folder }: Module): boolean =>
    modules.some((m) => m.folder !== folder && m.folder.startsWith(folder));
  // A module that keeps its sources where we cannot tell gives all that it has.
  const unconventional = new Set(modules.filter((module) => !module.mainFolders.some(holds) && !isParent(module)));
  const embeddedPom = files.find((file) => /^META-INF\/maven\/.*\/pom\.xml$/.test(file));
  const fallback = embeddedPom ? buildSettings(tree, embeddedPom.slice(0, -"pom.xml".length))?.encoding : undefined;

  const mainSources: LaidOutSource[] = [];
  const testSources: LaidOutSource[] = [];
  for (const file of files.filter((each) => each.endsWith(".java"))) {
    const owners = modules.filter(({ folder }) => file.startsWith(folder));
    const source = {
      file,
      module: owners.at(-1)?.folder,
      encoding: owners.findLast((each) => each.settings?.encoding)?.settings?.encoding ?? fallback,
    };
    const owner = owners.at(-1);
    const isIn = (folders: readonly string[]): boolean => folders.some((folder) => file.startsWith(folder));
    if (owner === undefined) {
      if (!file.startsWith("META-INF/")) mainSources.push(source);
    } else if (isIn(owner.testFolders)) {
      testSources.push(source);
    } else if (
      isIn(owner.mainFolders) ||
      (unconventional.has(owner) && !NOT_SOURCE.test(file.slice(owner.folder.length)))
    ) {
      mainSources.push(source);
    }
  }
  const resources = (set: string): string[] =>
    modules.map(({ folder }) => `${folder}src/${set}/resources/`).filter(holds);
  return {
    mainSources,
    testSources,
    mainResourceFolders: modules.length === 0 ? [""] : resources("main"),
    testResourceFolders: resources("test"),
  };
}

/** Outer before inner. A project among another's sources or output is a fixture or a copy, and no module. */
function findModules(tree: FileTree, files: readonly string[]): Module[] {
  const folders = files.flatMap((file) => {
    const folder = file.slice(0, file.lastIndexOf("/") + 1);
    const name = file.slice(folder.length);
    if (folder.startsWith("META-INF/")) return [];
    return (
      MODULE_MARK.exec(file)?.[1] ?? (BUILD_FILES.includes(name) || name.startsWith("settings.gradle") ? folder : [])
    );
  });
  const modules: Module[] = [];
  for (const folder of [...new Set(folders)].sort()) {
    const parent = modules.findLast((module) => folder.startsWith(module.folder));
    const route = parent ? folder.slice(parent.folder.length) : "";
    if (NOT_SOURCE.test(route) || /^src\/(?:main|test|it)\//.test(route)) continue;
    const settings = buildSettings(tree, folder);
    const foldersOf = (declared: readonly string[] | undefined, set: string): string[] =>
      (declared?.length ? declared : [`src/${set}/java/`]).map((each) => folder + each);
    modules.push({
      folder,
      settings,
      mainFolders: foldersOf(settings?.mainFolders, "main"),
      testFolders: foldersOf(settings?.testFolders, "test"),
    });
  }
  return modules;
}
