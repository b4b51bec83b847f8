import { packageInCompactFile } from "../../diagnostics/syntax.ts";
import type { ClassDeclaration, CompilationUnit, Import, Member, ModuleDeclaration, ModuleDirective } from "../ast.ts";
import { fail } from "../failure.ts";
import { all, chosen, type Cst, has, inOrder, one, optional } from "../grammar/cst.ts";
import { isIdentifier } from "../scan.ts";
import type { Span } from "../source.ts";
import { type Context, joinSpans } from "./context.ts";
import { membersIn } from "./declarations.ts";
import { annotationsIn, modified } from "./modifiers.ts";

export function compilationUnit(context: Context, node: Cst): CompilationUnit {
  const { comments, file } = context;
  const packageNode = optional(node, "packageDeclaration");
  const importNodes = all(node, "importDeclaration");
  const moduleNode = optional(node, "moduleDeclaration");
  const headerEnd = (moduleNode ?? importNodes.at(-1) ?? packageNode)?.last;
  const headerComments =
    headerEnd === undefined ? comments.banner() : [...comments.allBefore(headerEnd), ...comments.after(headerEnd)];

  const declared = packageNode && {
    annotations: modified(context, packageNode, "packageModifier").annotations,
    name: context.names(packageNode),
    span: context.span(packageNode),
  };
  const importsEnd = importNodes.findLastIndex((child) => has(child, "Import"));
  const stray = importNodes.find((child, index) => index < importsEnd && !has(child, "Import"));
  if (stray !== undefined) context.expected("an import", stray.first);
  const imports = importNodes.filter((child) => has(child, "Import")).map((child) => importOf(context, child));
  const members = membersIn(context, node, undefined);
  const classes = members.filter((member) => member.kind === "classDeclaration");
  const loose = members.find((member) => member.kind !== "classDeclaration");
  if (loose !== undefined && declared !== undefined) fail(packageInCompactFile(loose.span));
  return {
    file,
    headerComments,
    package: declared,
    imports,
    classes: loose === undefined ? classes : [implicitClass(members)],
    module: moduleNode && moduleDeclaration(context, moduleNode),
    closingComments: comments.allBefore(context.tokens.length - 1),
  };
}

export function importOf(context: Context, node: Cst): Import {
  const form = !has(node, "Static") ? "type" : context.text(node.first + 1) === "module" ? "module" : "static";
  const name = context.names(one(node, "packageOrTypeName"));
  const isOnDemand = has(node, "Star");
  if (form === "module" && isOnDemand) context.expected("a name", node.last - 1);
  if (form !== "module" && !isOnDemand && name.length === 1) context.expected("'.'", node.last);
  return { form, name, isOnDemand, span: context.span(node) };
}

/** Text without a usable file name, such as standard input, declares `Main`. */
export function implicitClass(
  members: readonly Member[],
  span: Span = joinSpans(members[0].span, members[members.length - 1].span),
): ClassDeclaration {
  const stem = span.file.path
    .normalize()
    .replace(/^.*[\\/]/s, "")
    .replace(/\.java$/, "");
  return {
    kind: "classDeclaration",
    form: "class",
    isImplicit: true,
    modifiers: [],
    annotations: [],
    name: { text: isIdentifier(stem) ? stem : "Main", span: { ...span, end: span.start } },
    typeParameters: [],
    components: [],
    interfaces: [],
    permits: [],
    body: { members, closingComments: [], span },
    span,
  };
}

function moduleDeclaration(context: Context, node: Cst): ModuleDeclaration {
  return {
    annotations: annotationsIn(context, node),
    isOpen: has(node, "Open"),
    name: context.names(node),
    directives: all(node, "moduleDirective").map((child) => moduleDirective(context, chosen(child))),
    span: context.span(node),
  };
}

function moduleDirective(context: Context, node: Cst): ModuleDirective {
  const [name, ...targets] = inOrder(node).flatMap((child) =>
    child.isLeaf || child.name === "requiresModifier" ? [] : [context.names(child)],
  );
  return {
    form: context.text(node.first) as ModuleDirective["form"],
    modifiers: all(node, "requiresModifier").map((child) => (has(child, "Static") ? "static" : "transitive")),
    name,
    targets,
    span: context.span(node),
  };
}
