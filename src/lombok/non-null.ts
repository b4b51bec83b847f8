/** `@NonNull`: a check at the start of each method, written or generated, that takes the value. */
import type * as ast from "../syntax/ast.ts";
import { dotted, type Names } from "./names.ts";
import type { Context, Target, Variable } from "./target.ts";
import { quoted } from "./templates.ts";

/** On a field, these also make Lombok check in the code that it generates. */
const NON_NULL = new Set([
  "lombok.NonNull",
  "android.annotation.NonNull",
  "android.support.annotation.NonNull",
  "androidx.annotation.NonNull",
  "edu.umd.cs.findbugs.annotations.NonNull",
  "jakarta.annotation.Nonnull",
  "javax.annotation.Nonnull",
  "org.checkerframework.checker.nullness.qual.NonNull",
  "org.eclipse.jdt.annotation.NonNull",
  "org.jetbrains.annotations.NotNull",
  "org.jspecify.annotations.NonNull",
  "org.springframework.lang.NonNull",
  "reactor.util.annotation.NonNull",
]);

export const isMarkedNonNull = ({ annotations }: ast.Modified, names: Names): boolean =>
  annotations.some(({ name }) => names.candidates(dotted(name)).some((each) => NON_NULL.has(each)));

export const throwIfNull = (name: string, message = `${name} is marked non-null but is null`): string =>
  `if (${name} == null) throw new java.lang.NullPointerException(${quoted(message)});`;

const needsCheck = ({ isNonNull, type }: Variable): boolean => isNonNull && type.kind !== "primitiveType";

export const nullCheck = (variable: Variable): string => (needsCheck(variable) ? throwIfNull(variable.name) : "");

export const parameter = (target: Target, variable: Variable): string =>
  `${needsCheck(variable) ? "@lombok.NonNull " : ""}${target.embed(variable.type)} ${variable.name}`;

const marking = ({ annotations, type }: ast.Parameter, names: Names): ast.Annotation | undefined =>
  type.kind === "primitiveType"
    ? undefined
    : annotations.find(({ name }) => names.inLombok(dotted(name)) === "NonNull");

/** Adds the checks to the methods and constructors that the user wrote. */
export function checkParameters(target: Target): void {
  const { context, header } = target;
  const first = header.components.map((component) => marking(component, context.names)).find(Boolean);
  if (first && !target.constructors.some((each) => isCanonical(each, header))) {
    const [compact] = context.templates.members(`public ${target.name}() {}`, first.span, target.name);
    if (compact.kind === "constructor") target.members.unshift({ ...compact, isCompact: true });
  }
  target.members = target.members.map((member) => {
    if ((member.kind !== "method" && member.kind !== "constructor") || !member.body) return member;
    const parameters = member.kind === "constructor" && member.isCompact ? header.components : member.parameters;
    return { ...member, body: withChecks(member.body, parameters, context) };
  });
}

const shape = (type: ast.TypeNode): string =>
  type.kind === "arrayType" ? `${shape(type.element)}[]` : type.kind === "namedType" ? type.name.text : type.name;

const shapes = (parameters: readonly ast.Parameter[]): string => parameters.map(({ type }) => shape(type)).join();

const isCanonical = ({ isCompact, parameters }: ast.ConstructorDeclaration, record: ast.ClassDeclaration): boolean =>
  isCompact || shapes(parameters) === shapes(record.components);

/** The checks follow `this(...)` or `super(...)`, and do not repeat those that the user's code starts with. */
function withChecks(body: ast.Block, parameters: readonly ast.Parameter[], { names, templates }: Context): ast.Block {
  const { statements } = body;
  const start = statements.at(0)?.kind === "constructorCall" ? 1 : 0;
  const checked = new Set<string | undefined>();
  for (let i = start; i < statements.length && checkedName(statements[i]); i++) checked.add(checkedName(statements[i]));
  const checks = parameters.flatMap((each) => {
    const annotation = marking(each, names);
    if (!annotation || checked.has(each.name.text)) return [];
    return templates.statements(throwIfNull(each.name.text), annotation.span);
  });
  return { ...body, statements: statements.toSpliced(start, 0, ...checks) };
}

const bare = (node: ast.Expression): ast.Expression => (node.kind === "parenthesized" ? bare(node.expression) : node);

/** The variable that a statement such as `if (x == null) throw ...` or `requireNonNull(x)` checks. */
function checkedName(statement: ast.Statement): string | undefined {
  if (statement.kind === "assert") return comparedWithNull(statement.condition, "!=");
  if (statement.kind === "if") {
    const { whenTrue } = statement;
    const action = whenTrue.kind === "block" ? whenTrue.statements.at(0) : whenTrue;
    return action?.kind === "throw" ? comparedWithNull(statement.condition, "==") : undefined;
  }
  let value: ast.VariableInitializer | undefined;
  if (statement.kind === "localDeclaration") value = statement.declarators[0].initializer;
  if (statement.kind === "expression") value = statement.expression;
  if (value?.kind === "assign") value = value.value;
  if (value?.kind !== "call" || !["requireNonNull", "checkNotNull"].includes(value.name.text)) return undefined;
  const argument = value.args.at(0);
  return argument?.kind === "identifier" ? argument.name.text : undefined;
}

function comparedWithNull(condition: ast.Expression, operator: "==" | "!="): string | undefined {
  const test = bare(condition);
  if (test.kind !== "binary" || test.operator !== operator) return undefined;
  const { left, right } = test;
  return left.kind === "identifier" && right.kind === "literal" && right.type === "null" ? left.name.text : undefined;
}
