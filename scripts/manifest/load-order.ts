/** A bundler may start at any module of the runtime, so nothing may need a value from its own import cycle to load. */
import { ts } from "ts-morph";
import type { Modules } from "./modules.ts";

/** A line for each class or constant that a module uses while it loads, though its own module may not have run yet. */
export function findLoadOrderFaults(modules: Modules): string[] {
  const files = reachableFrom("runtime/index.ts", modules);
  return [...files].flatMap((file) =>
    [...namesUsedOnLoad(modules.source(file))].flatMap((name) => {
      const binding = modules.resolve(file, name);
      if (!binding || binding.file === file || binding.declarations.some(ts.isFunctionDeclaration)) return [];
      if (!reachableFrom(binding.file, modules).has(file)) return [];
      return [`${file}: uses ${name} on load, but ${binding.file} imports it in turn; see later(() => ${name})`];
    }),
  );
}

function reachableFrom(start: string, modules: Modules): Set<string> {
  const found = new Set([start]);
  for (const file of found) for (const imported of modules.loadedBy(file)) found.add(imported);
  return found;
}

function namesUsedOnLoad(source: ts.SourceFile): Set<string> {
  const names = new Set<string>();
  const visit = (node: ts.Node): void => {
    if (ts.isIdentifier(node)) names.add(node.text);
    else if (ts.isPropertyAccessExpression(node)) visit(node.expression);
    else if (ts.isPropertyAssignment(node) && !ts.isComputedPropertyName(node.name)) visit(node.initializer);
    else if (ts.isExpressionWithTypeArguments(node)) visit(node.expression);
    else if (ts.isPropertyDeclaration(node)) visitStaticField(node);
    else if (runsOnLoad(node)) node.forEachChild(visit);
  };
  const visitStaticField = (field: ts.PropertyDeclaration): void => {
    if (field.initializer && ts.getCombinedModifierFlags(field) & ts.ModifierFlags.Static) visit(field.initializer);
  };
  visit(source);
  return names;
}

const runsOnLoad = (node: ts.Node): boolean =>
  !ts.isFunctionLike(node) &&
  !ts.isTypeNode(node) &&
  !ts.isImportDeclaration(node) &&
  !ts.isExportDeclaration(node) &&
  !ts.isInterfaceDeclaration(node) &&
  !ts.isTypeAliasDeclaration(node) &&
  !(ts.isHeritageClause(node) && node.token === ts.SyntaxKind.ImplementsKeyword);
