/** Tells of changes under some paths. It watches folders, not files, since editors save by replacing a file. */
import { type FSWatcher, readdirSync, realpathSync, statSync, watch } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { errorCodeOf } from "../project/errors.ts";
import { isPassedOver } from "../project/file-tree.ts";

/** The steps of one save come closer together than this. */
const QUIET_MS = 15;
/** A file that is written without pause must not hold up the rest. */
const LONGEST_WAIT_MS = 500;
const POLL_MS = 2000;

/** These count in any folder round the sources or the output. */
const SETTINGS_FILE =
  /^(javats\.config\.json|pom\.xml|build\.gradle(\.kts)?|lombok\.config|package\.(json|yaml)|\.editorconfig|\.prettierrc.*|prettier\.config\..*)$/;

export interface Watched {
  /** Files and folders, which need not exist. */
  readonly inputs: readonly string[];
  /** What happens in it is ignored, unless it holds inputs too. */
  readonly output?: string;
}

export class Watcher {
  private watched: Watched = { inputs: [] };
  private watchers: FSWatcher[] = [];
  private folders = new Set<string>();
  private readonly changed = new Set<string>();
  private mustRescan = false;
  private poll?: NodeJS.Timeout;
  private wake = (): void => {};

  watch(watched: Watched): void {
    this.watched = watched;
    const earlier = this.watchers;
    this.watchers = [];
    this.folders = new Set();
    this.mustRescan = false;
    const inputs = watched.inputs.map((path) => resolve(path));
    const output = watched.output === undefined ? undefined : resolve(watched.output);
    const onTheWay = new Set(inputs.flatMap(withAncestors));
    const visited = new Set<string>();
    const descend = (folder: string): void => {
      if (!isFolder(folder) || (folder === output && !onTheWay.has(folder))) return;
      if (visited.size === visited.add(orElse(() => realpathSync(folder), folder)).size) return;
      this.folders.add(folder);
      this.open(folder, (name) => join(folder, name) !== output && (!isPassedOver(name) || SETTINGS_FILE.test(name)));
      for (const entry of orElse(() => readdirSync(folder, { withFileTypes: true }), []))
        if (!entry.isFile() && !isPassedOver(entry.name)) descend(join(folder, entry.name));
    };
    inputs.forEach(descend);
    for (const folder of new Set([...onTheWay, ...(output ? withAncestors(output) : [])])) {
      if (isFolder(folder)) this.open(folder, (name) => onTheWay.has(join(folder, name)) || SETTINGS_FILE.test(name));
    }
    for (const watcher of earlier) watcher.close();
  }

  /** Waits for changes, and gives all since the last call. None are named where the system would not tell which. */
  async changes(): Promise<string[] | undefined> {
    if (this.changed.size === 0) await new Promise<void>((wake) => (this.wake = wake));
    for (let isBusy = true, waited = 0; isBusy && waited < LONGEST_WAIT_MS; waited += QUIET_MS) {
      isBusy = false;
      this.wake = () => void (isBusy = true);
      await new Promise((done) => setTimeout(done, QUIET_MS));
    }
    // Before the build reads, so that nothing put in a new folder is missed.
    if (this.mustRescan) this.watch(this.watched);
    const paths = [...this.changed];
    this.changed.clear();
    return paths.includes("") ? undefined : paths;
  }

  close(): void {
    for (const watcher of this.watchers) watcher.close();
    clearInterval(this.poll);
  }

  private open(folder: string, matters: (name: string) => boolean): void {
    try {
      const watcher = watch(folder, (_event, name) => {
        if (name === null) this.note("");
        else if (matters(name)) this.note(join(folder, name));
      });
      this.watchers.push(watcher.on("error", () => this.note("")));
    } catch (error) {
      // The system has run out of watches, or has none.
      if (!["ENOENT", "EACCES", "EPERM"].includes(String(errorCodeOf(error))))
        this.poll ??= setInterval(() => this.note(""), POLL_MS);
    }
  }

  private note(path: string): void {
    this.mustRescan ||= path === "" || this.folders.has(path) || isFolder(path) || !basename(path).includes(".");
    this.changed.add(path);
    this.wake();
  }
}

const withAncestors = (path: string): string[] =>
  dirname(path) === path ? [path] : [path, ...withAncestors(dirname(path))];

const isFolder = (path: string): boolean => orElse(() => statSync(path).isDirectory(), false);

/** Anything may vanish while it is looked at. The build reports what matters of that. */
function orElse<T>(work: () => T, fallback: T): T {
  try {
    return work();
  } catch {
    return fallback;
  }
}
