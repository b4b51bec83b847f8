/** What users pass to the plugin. Paths are relative to the bundler's root. See docs/plugin.md. */
export interface PluginOptions {
  /** javats.config.json, or its folder. By default it is looked for from the root upwards; `false` reads none. */
  readonly config?: string | false;
  /** Java files, folders, or Maven or Gradle projects, translated as one unit. */
  readonly sources?: string | readonly string[];
  /** Globs for the files and folders to leave out of the sources. */
  readonly exclude?: readonly string[];
  /** The encoding of the sources, by its Java name. */
  readonly encoding?: string;
  /** Turn code with errors into code that throws, and report the errors as warnings. */
  readonly keepGoing?: boolean;
  /** Fail on every warning, or on those with these codes. */
  readonly warningsAsErrors?: boolean | readonly string[];
  /** Write declarations for editors and `tsc` to `.javats`. On by default. */
  readonly types?: boolean;
}
