/** Source maps, version 3, from a module's text to its Java file. */

export interface SourceMapJson {
  version: 3;
  file: string;
  sources: string[];
  sourcesContent?: string[];
  names: string[];
  mappings: string;
}

export interface MappedModule {
  readonly path: string;
  readonly sourcePath: string;
  readonly mappings?: string;
  readonly sourceText?: string;
}

/** `source` is what the map calls the Java file. Undefined for a module without mappings, such as that of resources. */
export function sourceMapOf(module: MappedModule, source: string = module.sourcePath): SourceMapJson | undefined {
  const { path, mappings, sourceText } = module;
  if (mappings === undefined) return undefined;
  const file = path.slice(path.lastIndexOf("/") + 1);
  const content = sourceText !== undefined && { sourcesContent: [sourceText] };
  return { version: 3, file, sources: [source], ...content, names: [], mappings };
}
