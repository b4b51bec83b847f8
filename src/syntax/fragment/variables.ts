/** A fragment's variable is a local of its script, unless other code needs it; then it is a static field. */
import type {
  Expression,
  FieldDeclaration,
  LocalDeclaration,
  LocalDeclarator,
  Member,
  Statement,
  TypeNode,
  VariableInitializer,
} from "../ast.ts";
import { words } from "../scan.ts";
import { mentionsIn } from "./names.ts";

/** What runs at the top level of a fragment. */
export type Step = Statement | FieldDeclaration;

type Declaration = LocalDeclaration | FieldDeclaration;

export const isDeclaration = (step: Step): step is Declaration =>
  step.kind === "field" || step.kind === "localDeclaration";

export const declaratorsIn = (step: Step): readonly LocalDeclarator[] => (isDeclaration(step) ? step.declarators : []);

/** Fields, what methods and classes use, and what Java would refuse as a local but jshell accepts. */
function sharedNames(steps: readonly Step[], members: readonly Member[]): Set<string> {
  const shared = mentionsIn(members).variables;
  const code = mentionsIn(steps.map((step) => (isDeclaration(step) ? step.declarators : step)));
  for (const name of code.captured) if (code.assigned.has(name)) shared.add(name);
  for (const step of steps.toReversed()) {
    for (const { name, type, initializer } of declaratorsIn(step).toReversed()) {
      const { variables, captured } = mentionsIn(initializer);
      if (step.kind === "field" || captured.has(name.text)) shared.add(name.text);
      // The type of a shared `var` is inferred outside the script, and a field's constant is folded there.
      if (shared.has(name.text) && (!type || isLombokVal(type) || isFinal(step)))
        for (const used of variables) shared.add(used);
    }
  }
  return shared;
}

const isLombokVal = (type: TypeNode | undefined): boolean => type?.kind === "namedType" && type.name.text === "val";

const isFinal = (step: Step): boolean =>
  isDeclaration(step) && step.modifiers.some(({ keyword }) => keyword === "final");

export function shareVariables(
  steps: readonly Step[],
  members: readonly Member[],
): { fields: FieldDeclaration[]; statements: Statement[] } {
  const shared = sharedNames(steps, members);
  const constants = new Set<string>();
  const fields: FieldDeclaration[] = [];

  function share(declaration: Declaration, { name, type: written, initializer }: LocalDeclarator): Statement[] {
    const type = isLombokVal(written) ? undefined : written;
    const { span, annotations, trivia } = declaration;
    const isConstant = isFinal(declaration) && !!type && isPlain(type) && isConstantForm(initializer, constants);
    if (isConstant) constants.add(name.text);
    const isAssigned = initializer !== undefined && !isConstant;
    const kept = declaration.modifiers.filter(
      ({ keyword }) => keyword === "public" || (keyword === "final" && isConstant),
    );
    const object: TypeNode = { kind: "namedType", name: { text: "Object", span }, span };
    fields.push({
      kind: "field",
      modifiers: [...kept, { keyword: "static", span }],
      annotations,
      declarators: [{ name, type: type ?? object, initializer: isConstant ? initializer : undefined, span }],
      inferredFrom: type || initializer?.kind === "arrayInitializer" ? undefined : initializer,
      trivia: isAssigned ? undefined : trivia,
      span,
    });
    if (!isAssigned) return [];
    const value: Expression | undefined =
      initializer.kind !== "arrayInitializer"
        ? initializer
        : type?.kind === "arrayType"
          ? { kind: "newArray", type, dimensions: [], initializer, span: initializer.span }
          : undefined;
    // As a local, the checker refuses it in the usual words.
    if (!value) return [{ ...declaration, kind: "localDeclaration", modifiers: [] }];
    const target: Expression = { kind: "identifier", name, span: name.span };
    return [
      {
        kind: "expression",
        expression: { kind: "assign", operatorSpan: name.span, target, value, span },
        span,
        trivia,
      },
    ];
  }

  const statements = steps.flatMap((step): Statement[] => {
    if (!isDeclaration(step)) return [step];
    if (step.kind === "localDeclaration" && !step.declarators.some(({ name }) => shared.has(name.text))) return [step];
    return singly(step).flatMap((single) => {
      const [declarator] = single.declarators;
      return single.kind === "field" || shared.has(declarator.name.text) ? share(single, declarator) : [single];
    });
  });
  return { fields, statements };
}

function singly(declaration: Declaration): Declaration[] {
  const { declarators, trivia } = declaration;
  if (declarators.length === 1) return [declaration];
  return declarators.map(
    (declarator, index) =>
      ({
        ...declaration,
        declarators: [declarator],
        span: declarator.span,
        trivia: index === 0 ? trivia : undefined,
      }) as Declaration,
  );
}

const isPlain = (type: TypeNode): boolean =>
  type.kind === "primitiveType" || (type.kind === "namedType" && type.name.text === "String");

const CONSTANT_HOLDERS = words("Byte Short Character Integer Long Float Double Math");

/** Whether it is sure to be a constant expression (JLS §15.29), which case labels and narrowing need to stay one. */
function isConstantForm(e: VariableInitializer | undefined, constants: ReadonlySet<string>): boolean {
  const holds = (operand: Expression): boolean => isConstantForm(operand, constants);
  switch (e?.kind) {
    case "literal":
      return e.type !== "null";
    case "identifier":
      return constants.has(e.name.text);
    case "fieldAccess":
      return e.target.kind === "identifier" && CONSTANT_HOLDERS.has(e.target.name.text) && e.name.text !== "TYPE";
    case "parenthesized":
      return holds(e.expression);
    case "unary":
      return holds(e.operand);
    case "cast":
      return isPlain(e.type) && holds(e.operand);
    case "conditional":
      return holds(e.condition) && holds(e.whenTrue) && holds(e.whenFalse);
    case "binary": {
      const mayDivideByZero = /^[/%]$/.test(e.operator) && !(e.right.kind === "literal" && e.right.value);
      return !mayDivideByZero && holds(e.left) && holds(e.right);
    }
    default:
      return false;
  }
}
