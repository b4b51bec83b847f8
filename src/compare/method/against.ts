/** Finds the counterparts in the user's own TypeScript, and stages that in place of the translation. */
import { readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build, type BuildFailure, type Plugin } from "esbuild";
import { ts } from "ts-morph";
import { missingCounterpart, sideFailed } from "../../diagnostics/compare-method.ts";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import type { StaticMethod } from "../../lower/static-methods.ts";
import { reasonOf } from "../../project/errors.ts";
import { type Callee, exposing, type Reference } from "./callee.ts";
import { signatureOf } from "./choose.ts";
import { representationOf } from "./representation.ts";
import { enumsOf, type Staged } from "./stage.ts";

const BUNDLE = "against.js";

interface Declared {
  readonly holder: string;
  readonly member?: string;
  readonly parameters: readonly ts.ParameterDeclaration[];
}

/** Of a function or method with a body, or of one that a variable or property starts as. */
function parametersOf(node: ts.Node): readonly ts.ParameterDeclaration[] | undefined {
  if (ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node) || ts.isPropertyAssignment(node))
    return node.initializer && parametersOf(node.initializer);
  return ts.isFunctionLike(node) && "body" in node && node.body ? node.parameters : undefined;
}

/** A class's static members, or those of the objects in a value, which is how an interface has its own. */
function membersOf(node: ts.Node): readonly ts.NamedDeclaration[] {
  if (ts.isClassLike(node))
    return node.members.filter((each) => ts.getCombinedModifierFlags(each) & ts.ModifierFlags.Static);
  if (ts.isObjectLiteralExpression(node))
    return node.properties.flatMap((each) => [
      each,
      ...(ts.isPropertyAssignment(each) ? membersOf(each.initializer) : []),
    ]);
  if (ts.isCallExpression(node)) return node.arguments.flatMap(membersOf);
  return ts.isVariableDeclaration(node) && node.initializer ? membersOf(node.initializer) : [];
}

/** By name, what exists at run time. */
function topLevelValues({ statements }: ts.SourceFile): [string, ts.Node][] {
  const declarations = statements.flatMap((each): readonly ts.NamedDeclaration[] => {
    if (ts.isVariableStatement(each)) return each.declarationList.declarations;
    if (ts.isFunctionDeclaration(each) || ts.isClassDeclaration(each) || ts.isEnumDeclaration(each)) return [each];
    const bindings = ts.isImportDeclaration(each) ? each.importClause?.namedBindings : undefined;
    if (!bindings || !ts.isNamedImports(bindings)) return [];
    return bindings.elements.filter((element) => !ts.isTypeOnlyImportDeclaration(element));
  });
  return declarations.flatMap((node) => (node.name && ts.isIdentifier(node.name) ? [[node.name.text, node]] : []));
}

function functionsIn(values: readonly [string, ts.Node][]): Declared[] {
  return values.flatMap(([holder, node]): Declared[] => {
    const own = parametersOf(node);
    if (own) return [{ holder, parameters: own }];
    return membersOf(node).flatMap((each) => {
      const parameters = parametersOf(each);
      return parameters && each.name ? [{ holder, member: each.name.getText(), parameters }] : [];
    });
  });
}

/** The translation's name goes before Java's, and a class of the same name before a function or another class. */
function counterpartOf(method: StaticMethod, all: readonly Declared[], isOverloaded: boolean): Declared | undefined {
  const { length } = method.parameters;
  const fits = ({ parameters }: Declared): boolean =>
    parameters.length >= length &&
    parameters.slice(length).every((each) => each.questionToken ?? each.initializer ?? each.dotDotDotToken);
  const rank = ({ holder, member }: Declared): number => (holder === method.home.name ? 0 : member ? 2 : 1);
  const named = (name: string): Declared[] =>
    all.filter(({ holder, member }) => (member ?? holder) === name).sort((a, b) => rank(a) - rank(b));
  return [method.isInFragment ? method.home.name : method.translatedName, method.name]
    .flatMap(named)
    .find((each) => !isOverloaded || fits(each));
}

/** The text of an annotation, followed by that of the file's aliases that it names. */
function annotationOf({ type }: ts.ParameterDeclaration, file: ts.SourceFile): string | undefined {
  if (!type) return undefined;
  const words = new Set(type.getText().split(/[^\w$]+/));
  for (const word of words) {
    const alias = file.statements.filter(ts.isTypeAliasDeclaration).find(({ name }) => name.text === word);
    for (const each of alias?.type.getText().split(/[^\w$]+/) ?? []) words.add(each);
  }
  return [...words].join(" ");
}

export async function stageAgainst(path: string, translation: Staged): Promise<Staged | Diagnostic> {
  let text: string;
  try {
    text = readFileSync(path, "utf8");
  } catch (error) {
    return sideFailed(path, reasonOf(error));
  }
  const file = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
  const values = topLevelValues(file);
  const functions = functionsIn(values);
  const methods = translation.callees.map(({ method }) => method);
  const counterparts = methods.map((method) => counterpartOf(method, functions, methods.length > 1));

  const ownEnums = new Map<string, Reference>();
  for (const { binaryName, home, text: simpleName } of enumsOf(methods)) {
    const name = [home.name, simpleName].find((each) => values.some(([declared]) => declared === each));
    if (name !== undefined) ownEnums.set(binaryName, { file: BUNDLE, name });
  }
  const names = [
    ...counterparts.flatMap((each) => each?.holder ?? []),
    ...[...ownEnums.values()].map(({ name }) => name),
  ];
  const bundled = await bundle(path, text + exposing(names), translation.folder);
  if ("code" in bundled) return bundled;

  const { usesRuntime } = bundled;
  const callees: Callee[] = [];
  for (const [index, method] of methods.entries()) {
    const found = counterparts[index];
    if (!found) return missingCounterpart(path, signatureOf(method), methods.length > 1);
    const parameters = method.parameters.map((_, place) => found.parameters.at(place));
    callees.push({
      method,
      holder: { file: BUNDLE, name: found.holder },
      member: found.member,
      takesRest: !!parameters.at(-1)?.dotDotDotToken && method.parameters.at(-1)?.type.kind === "array",
      representations: parameters.map((each) => representationOf(each && annotationOf(each, file), usesRuntime)),
    });
  }
  // Edited output may import only the type of an enum, and then takes the translation's constants.
  const isAlias = (name: string): boolean =>
    file.statements.some((each) => ts.isTypeAliasDeclaration(each) && each.name.text === name);
  const borrowed = [...translation.enums].filter(([, { name }]) => usesRuntime && !isAlias(name));
  return { ...translation, callees, enums: new Map([...borrowed, ...ownEnums]), isHandWritten: true, usesRuntime };
}

/** `javats/runtime` is the folder's, so the file needs no javats installed beside it. */
async function bundle(path: string, contents: string, folder: string): Promise<{ usesRuntime: boolean } | Diagnostic> {
  const entry = realpathSync(path);
  let usesRuntime = false;
  const plugin: Plugin = {
    name: "javats-compare",
    setup(hooks) {
      hooks.onResolve({ filter: /^javats\/runtime$/ }, () => {
        usesRuntime = true;
        return { path: "./runtime.js", external: true };
      });
      hooks.onLoad({ filter: /./ }, (module) => (module.path === entry ? { contents, loader: "ts" } : undefined));
    },
  };
  const url = JSON.stringify(pathToFileURL(entry).href);
  try {
    await build({
      entryPoints: [entry],
      outfile: join(folder, BUNDLE),
      bundle: true,
      format: "esm",
      platform: "node",
      target: "es2022",
      logLevel: "silent",
      define: { "import.meta.url": url },
      // For CommonJS packages among its imports.
      banner: { js: `const require = process.getBuiltinModule("node:module").createRequire(${url});` },
      plugins: [plugin],
    });
    return { usesRuntime };
  } catch (error) {
    const [first] = (error as Partial<BuildFailure>).errors ?? [];
    if (!first) throw error;
    return sideFailed(
      path,
      first.location ? `${first.location.file}:${first.location.line}: ${first.text}` : first.text,
    );
  }
}
