/** The Java of one application: finds the unit of each imported file, and gives the file's module. */
import { basename, dirname, resolve } from "node:path";
import { CONFIGURATION_FILE, type LoadedSettings, loadSettings, shownPath } from "../config/settings.ts";
import { type LocatedDiagnostic, locateDiagnostics } from "../diagnostics/locate.ts";
import { notInUnit } from "../diagnostics/plugin.ts";
import type { MainMethod } from "../project/compilation.ts";
import { impliedSources } from "./implied-sources.ts";
import { parseId } from "./module-ids.ts";
import type { PluginOptions } from "./options.ts";
import { isWithin, realPath } from "./paths.ts";
import { TypesFolder } from "./types-folder.ts";
import { Unit, type Watched } from "./unit.ts";

export interface JavaModule {
  /** For `toJavaScript`. Absent after an error. */
  readonly typeScript?: string;
  readonly mainMethods: readonly MainMethod[];
  readonly errors: readonly LocatedDiagnostic[];
  readonly warnings: readonly LocatedDiagnostic[];
  readonly watched: Watched;
}

/** The errors of a configuration stand in for its unit. */
type Found = Unit | readonly LocatedDiagnostic[];

const errorsOf = (all: readonly LocatedDiagnostic[]): LocatedDiagnostic[] =>
  all.filter(({ severity }) => severity === "error");

export class JavaModules {
  readonly root: string;
  /** Set by a bundler that watches, so that even the first edit is quick. */
  expectsEdits = false;
  private readonly options: PluginOptions;
  private readonly types: TypesFolder | undefined;
  /** By their settings, so that one outlives a configuration that is read again. */
  private readonly units = new Map<string, Unit>();
  private readonly settingsByFolder = new Map<string, Promise<LoadedSettings>>();
  private readonly configurationFiles = new Set<string>();
  /** Warnings that belong to no file go with the first module that loads. */
  private readonly told = new WeakSet<LocatedDiagnostic>();

  constructor(options: PluginOptions, root: string) {
    this.root = realPath(root);
    this.options = options;
    this.types = options.types === false ? undefined : new TypesFolder(this.root);
  }

  /** Bad Java and a bad configuration give errors, never a rejection. */
  async load(id: string): Promise<JavaModule> {
    const moduleId = parseId(id);
    const unit = await this.unitOf(moduleId.file);
    if (!(unit instanceof Unit)) {
      return {
        mainMethods: [],
        errors: unit,
        warnings: [],
        watched: { files: [...this.configurationFiles], folders: [] },
      };
    }
    const translation = await unit.translation();
    const { diagnostics, mainMethods } = translation.compilation;
    const watched = unit.watched(this.root);
    const module = translation.moduleOf(moduleId);
    if (module === undefined) {
      const absent = locateDiagnostics([notInUnit(shownPath(moduleId.file), unit.sources.map(shownPath))]);
      const own = errorsOf(diagnostics).filter(({ location }) => location && realPath(location.file) === moduleId.file);
      const errors = translation.hasFailed ? errorsOf(diagnostics) : own.length > 0 ? own : absent;
      return { mainMethods: [], errors, warnings: [], watched };
    }
    this.types?.update(translation);
    const general = diagnostics.filter((each) => !each.location && !this.told.has(each));
    for (const each of general) this.told.add(each);
    return {
      typeScript: translation.typeScriptOf(module),
      mainMethods: mainMethods.filter(({ modulePath }) => modulePath === module.path),
      errors: [],
      warnings: [...general, ...translation.warningsOf(moduleId)],
      watched,
    };
  }

  /** Translates the configured sources and the units in use, so that files have types before they are imported. */
  async prepare(): Promise<Watched[]> {
    const { settings } = await this.settingsFrom(this.root);
    const configured = settings?.sources.length ? [this.unitWith(settings)] : [];
    const units = new Set([...configured, ...this.units.values()]);
    for (const unit of units) this.types?.update(await unit.translation());
    return [...units].map((unit) => unit.watched(this.root));
  }

  /** Notes a change, and says whether it could matter. Without a path, any file may have changed. */
  expire(path?: string): boolean {
    const file = path && realPath(path);
    const isConfiguration = !!file && (basename(file) === CONFIGURATION_FILE || this.configurationFiles.has(file));
    if (file === undefined || isConfiguration) this.settingsByFolder.clear();
    const affected = [...this.units.values()].filter((unit) => file === undefined || unit.reads(file));
    for (const unit of affected) unit.expire();
    return isConfiguration || affected.length > 0;
  }

  /** Waits for the declarations, and gives a warning if they could not be written. */
  async finishTypes(): Promise<readonly LocatedDiagnostic[]> {
    return (await this.types?.finish()) ?? [];
  }

  /** Stops the workers. The next `load` starts them again. */
  async close(): Promise<void> {
    const units = [...this.units.values()];
    this.units.clear();
    await Promise.all([...units.map((unit) => unit.close()), this.types?.close()]);
  }

  /** The application's configuration decides, else one above the file, else the place of the file. */
  private async unitOf(file: string): Promise<Found> {
    const { config, sources } = this.options;
    const isExplicit = sources !== undefined || typeof config === "string";
    for (const folder of [this.root, dirname(file)]) {
      const { settings, diagnostics } = await this.settingsFrom(folder);
      if (settings === undefined) return errorsOf(diagnostics);
      if (isExplicit || settings.sources.some((source) => isWithin(file, realPath(source))))
        return this.unitWith(settings);
    }
    const { settings } = await this.settingsFrom(this.root);
    return this.unitWith({ ...settings!, ...impliedSources(file) });
  }

  private unitWith(settings: Unit["settings"]): Unit {
    const key = JSON.stringify(settings);
    const known = this.units.get(key);
    if (known) return known;
    const unit = new Unit(settings, this.expectsEdits);
    for (const [oldKey, old] of this.units) {
      if (!isSuperseded(old, unit)) continue;
      this.units.delete(oldKey);
      void old.close();
    }
    this.units.set(key, unit);
    return unit;
  }

  private settingsFrom(folder: string): Promise<LoadedSettings> {
    let settings = this.settingsByFolder.get(folder);
    if (settings === undefined) this.settingsByFolder.set(folder, (settings = this.readSettings(folder)));
    return settings;
  }

  private async readSettings(folder: string): Promise<LoadedSettings> {
    const { config, sources, exclude, encoding, keepGoing, warningsAsErrors } = this.options;
    const overrides = {
      sources: sources === undefined ? undefined : [sources].flat(),
      exclude: exclude && [...exclude],
      encoding,
      // Imports of hand-written modules then name the very file.
      importStyle: "ts" as const,
      language: "typescript" as const,
      keepGoing,
      warningsAsErrors: typeof warningsAsErrors === "object" ? [...warningsAsErrors] : warningsAsErrors,
    };
    const loaded = await loadSettings({ folder, config, overrides });
    const files = [loaded.settings?.file, ...loaded.diagnostics.map(({ location }) => location?.file)];
    for (const file of files) if (file !== undefined) this.configurationFiles.add(realPath(resolve(file)));
    return loaded;
  }
}

/** The same sources under other settings. */
function isSuperseded(old: Unit, next: Unit): boolean {
  return old.sources.join("\n") === next.sources.join("\n") && old.settings.file === next.settings.file;
}
