/** Replaces Lombok's annotations with the members that they stand for, so that the checker sees plain Java. */
import type { Diagnostic, Report } from "../diagnostics/diagnostic.ts";
import type * as ast from "../syntax/ast.ts";
import { parse } from "../syntax/parse.ts";
import { addGetters, addSetters, addWithers } from "./accessors.ts";
import { moveDefaults } from "./builder-defaults.ts";
import { addBuilders } from "./builder.ts";
import { checkConfigurations, type ConfigurationsOf } from "./configuration.ts";
import { addConstructors } from "./constructors.ts";
import { addEqualsAndHashCode } from "./equals-and-hash-code.ts";
import { applyUtilityClass, applyValue } from "./modifiers.ts";
import { dotted, Names, topLevelNames } from "./names.ts";
import { checkParameters } from "./non-null.ts";
import { rewrite, type Rewriter } from "./rewrite.ts";
import { addLog, LOGGER_SOURCES } from "./slf4j.ts";
import { allowSneakyThrows } from "./sneaky-throws.ts";
import { type Context, Target } from "./target.ts";
import { Templates } from "./templates.ts";
import { addToString } from "./to-string.ts";
import { readUses } from "./uses.ts";
import { inferLocal } from "./val.ts";

/** Modifiers are settled first, and getters come before the methods that call them. */
const FEATURES: readonly ((target: Target) => void)[] = [
  applyValue,
  applyUtilityClass,
  checkParameters,
  allowSneakyThrows,
  addLog,
  addConstructors,
  addGetters,
  addSetters,
  addWithers,
  moveDefaults,
  addBuilders,
  addEqualsAndHashCode,
  addToString,
];

/** A file that does not use Lombok is given back as it is. The console logger is added if `@Slf4j` needs it. */
export function expandLombok(
  units: readonly ast.CompilationUnit[],
  report: Report,
  configurationsOf?: ConfigurationsOf,
): ast.CompilationUnit[] {
  const sourceClasses = new Set(units.flatMap(topLevelNames));
  // Several features read the same annotation, and several files the same configuration.
  const found = new Map<string, Diagnostic>();
  const note: Report = (each) => void found.set(`${each.span?.file.path}:${each.span?.start}:${each.message}`, each);
  let logs = false;
  const expanded = units.map((unit) => {
    const names = new Names(unit, sourceClasses);
    if (!names.mayUseLombok) return unit;
    const classes = expandClasses(unit.classes, { names, templates: new Templates(), report: note });
    if (names.found.size > 0) checkConfigurations(configurationsOf?.(unit.file.path) ?? [], note);
    logs ||= names.found.has("extern.slf4j.Slf4j");
    return { ...unit, imports: names.remainingImports(), classes };
  });
  for (const diagnostic of found.values()) report(diagnostic);
  if (!logs || sourceClasses.has("org.slf4j.LoggerFactory")) return expanded;
  return [...expanded, ...LOGGER_SOURCES.flatMap((source) => parse(source, report) ?? [])];
}

function expandClasses(classes: readonly ast.ClassDeclaration[], context: Context): readonly ast.ClassDeclaration[] {
  const { names, report } = context;

  /** Without its import, an annotation could come to mean a class of the user's. `@NonNull` stays for the null types. */
  const strip = <Node extends ast.Modified>(node: Node): Node => ({
    ...node,
    annotations: node.annotations.filter(({ name }) => (names.inLombok(dotted(name)) ?? "NonNull") === "NonNull"),
  });
  const stripMember = (member: ast.Member): ast.Member => ("modifiers" in member ? strip(member) : member);

  const expandClass = (
    node: ast.ClassDeclaration,
    enclosing: readonly ast.ClassDeclaration[],
  ): ast.ClassDeclaration => {
    const uses = readUses(node.annotations, node.form === "annotation" ? "interface" : node.form, names, report);
    const expanded = names.inside(node, () => {
      const body = { ...node.body, members: rewriteCode(node.body.members) };
      const target = new Target(context, { ...node, body }, uses, enclosing);
      for (const feature of FEATURES) feature(target);
      const path = [...enclosing, target.header];
      target.members = target.members.map((each) =>
        each.kind === "classDeclaration" ? expandClass(each, path) : each,
      );
      return { ...target.declaration, body: { ...body, members: target.members.map(stripMember) } };
    });
    return strip(expanded);
  };

  /** Member classes wait until their owner has been expanded, which may change them. */
  const rewriteCode = (members: readonly ast.Member[]): ast.Member[] =>
    members.map((member) => (member.kind === "classDeclaration" ? member : rewrite(member, inCode)));

  const inCode: Rewriter = (node, descend) => {
    if (node.kind === "classDeclaration") return expandClass(node, []);
    if ((node.kind === "new" || node.kind === "enumConstant") && node.body) {
      const { body } = expandClass(anonymous(node.body), []);
      return { ...descend({ ...node, body: undefined }), body };
    }
    if (node.kind === "method" || node.kind === "constructor") {
      for (const { annotations } of node.parameters) readUses(annotations, "variable", names, report);
    } else if (node.kind === "localDeclaration") {
      readUses(node.annotations, "variable", names, report);
      return descend(inferLocal(node, context));
    }
    return descend(node);
  };

  return classes.map((node) => expandClass(node, []));
}

const anonymous = (body: ast.ClassBody): ast.ClassDeclaration => ({
  kind: "classDeclaration",
  form: "class",
  span: body.span,
  name: { text: "Anonymous", span: body.span },
  modifiers: [],
  annotations: [],
  typeParameters: [],
  components: [],
  interfaces: [],
  permits: [],
  body,
});
