/** The runtime's modules, parsed, and what their names refer to. */
import { posix } from "node:path";
import { ts } from "ts-morph";
import { memoize } from "../../src/jdk/memoize.ts";

/** All top-level declarations of one name in one file. */
export interface Binding {
  readonly file: string;
  readonly name: string;
  readonly declarations: ts.Node[];
}

interface Module {
  readonly source: ts.SourceFile;
  readonly locals: ReadonlyMap<string, Binding>;
  readonly imports: ReadonlyMap<string, { readonly file: string; readonly name: string }>;
}

export interface Modules {
  source(file: string): ts.SourceFile;
  resolve(file: string, name: string): Binding | undefined;
  exportsOf(file: string): ReadonlyMap<string, Binding>;
  /** The runtime's files that loading this one loads first. */
  loadedBy(file: string): readonly string[];
}

export const hasModifier = (node: ts.Node, kind: ts.SyntaxKind): boolean =>
  ts.canHaveModifiers(node) && (ts.getModifiers(node) ?? []).some((modifier) => modifier.kind === kind);

export function loadModules(read: (file: string) => string | undefined): Modules {
  const load = memoize((file: string) => parseModule(file, read(file) ?? ""));
  const exported = new Map<string, Map<string, Binding>>();

  function resolve(file: string, name: string): Binding | undefined {
    const { locals, imports } = load(file);
    const imported = imports.get(name);
    return imported ? exportsOf(imported.file).get(imported.name) : locals.get(name);
  }

  function exportsOf(file: string): ReadonlyMap<string, Binding> {
    const known = exported.get(file);
    if (known) return known;
    const { source, locals } = load(file);
    const isExported = (node: ts.Node): boolean =>
      hasModifier(ts.isVariableDeclaration(node) ? node.parent.parent : node, ts.SyntaxKind.ExportKeyword);
    const found = new Map([...locals].filter(([, binding]) => binding.declarations.some(isExported)));
    exported.set(file, found);
    for (const { exportClause, moduleSpecifier } of source.statements.filter(ts.isExportDeclaration)) {
      const from = moduleSpecifier && exportsOf(targetOf(file, moduleSpecifier));
      if (!exportClause) from?.forEach((binding, name) => found.set(name, binding));
      for (const { name, propertyName } of exportClause && ts.isNamedExports(exportClause)
        ? exportClause.elements
        : []) {
        const original = (propertyName ?? name).text;
        const binding = from ? from.get(original) : resolve(file, original);
        if (binding) found.set(name.text, binding);
      }
    }
    return found;
  }

  const loadedBy = memoize((file: string) =>
    load(file).source.statements.flatMap((statement) => {
      const specifier = loadedSpecifier(statement);
      return specifier?.getText().startsWith('".') ? [targetOf(file, specifier)] : [];
    }),
  );

  return { resolve, exportsOf, loadedBy, source: (file) => load(file).source };
}

function loadedSpecifier(statement: ts.Statement): ts.Expression | undefined {
  if (ts.isImportDeclaration(statement) && !statement.importClause?.isTypeOnly) return statement.moduleSpecifier;
  return ts.isExportDeclaration(statement) && !statement.isTypeOnly ? statement.moduleSpecifier : undefined;
}

const targetOf = (file: string, specifier: ts.Expression): string =>
  posix.join(posix.dirname(file), specifier.getText().slice(1, -1));

function parseModule(file: string, text: string): Module {
  const options = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
  const source = ts.createSourceFile(file, text, options, true);
  const locals = new Map<string, Binding>();
  const imports = new Map<string, { file: string; name: string }>();
  for (const statement of source.statements) {
    for (const declaration of declarationsIn(statement)) {
      const name = ts.getNameOfDeclaration(declaration)?.getText() ?? "";
      locals.set(name, { file, name, declarations: [...(locals.get(name)?.declarations ?? []), declaration] });
    }
    if (!ts.isImportDeclaration(statement)) continue;
    const bindings = statement.importClause?.namedBindings;
    for (const { name, propertyName } of bindings && ts.isNamedImports(bindings) ? bindings.elements : []) {
      imports.set(name.text, { file: targetOf(file, statement.moduleSpecifier), name: (propertyName ?? name).text });
    }
  }
  return { source, locals, imports };
}

function declarationsIn(statement: ts.Statement): readonly ts.Declaration[] {
  if (ts.isVariableStatement(statement)) return statement.declarationList.declarations;
  return ts.isClassDeclaration(statement) ||
    ts.isInterfaceDeclaration(statement) ||
    ts.isFunctionDeclaration(statement) ||
    ts.isTypeAliasDeclaration(statement)
    ? [statement]
    : [];
}
