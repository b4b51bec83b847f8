/**
 * The choices in java-parser's grammar that one token does not settle. Left to itself it simulates every alternative,
 * which is slow, gets `yield` and guards wrong, and blames a whole statement for an error deep inside it.
 */
import { words } from "../scan.ts";
import { type Lookahead, type MemberKind, PRIMITIVES } from "./lookahead.ts";

/** Gives the number of the alternative to take (none is an error), or whether to enter an option or a loop. */
export type Decision = (ahead: Lookahead, index: number) => number | boolean | undefined;

/** Can veto an option or a loop that the next token would enter. `rules` are those being read, outermost first. */
export type Gate = (ahead: Lookahead, index: number, rules: readonly { readonly name: string }[]) => boolean;

export const ASSIGNMENT_OPERATORS = words("= += -= *= /= %= &= |= ^= <<= >>= >>>=");

type Alternatives = Readonly<Record<string, number>>;

const either =
  (isFirst: (ahead: Lookahead, index: number) => boolean): Decision =>
  (ahead, index) =>
    isFirst(ahead, index) ? 0 : 1;

function byText(alternatives: Alternatives, otherwise: Decision): Decision {
  const table = new Map(Object.entries(alternatives));
  return (ahead, index) => table.get(ahead.text(index)) ?? otherwise(ahead, index);
}

function byMember(alternatives: readonly (readonly [MemberKind, number])[], otherwise?: number): Decision {
  const table = new Map(alternatives);
  return (ahead, index) => table.get(ahead.memberKind(index)) ?? otherwise;
}

/** The alternatives in the grammar's order. */
const members = (...kinds: readonly MemberKind[]): Decision => byMember(kinds.map((kind, number) => [kind, number]));

const modifier: Decision = (ahead, index) => ahead.isModifier(index);
const annotation: Decision = (ahead, index) => ahead.isAnnotation(index);
const lambdaFirst = either((ahead, index) => ahead.isLambda(index));
const variableFirst = either((ahead, index) => ahead.isLocalVariable(index));
const varargsSecond = either((ahead, index) => !ahead.isVarargs(index));
const receiverFirst = either((ahead, index) => ahead.isReceiver(index));
const primitiveFirst = either((ahead, index) => PRIMITIVES.has(ahead.text(ahead.skipAnnotations(index))));
const first: Decision = () => 0;

function blockStatement(ahead: Lookahead, index: number): number {
  const kind = ahead.memberKind(index);
  if (kind === "class") return 1;
  if (kind === "interface") return 2;
  return ahead.isLocalVariable(index) ? 0 : 3;
}

function classBodyDeclaration(ahead: Lookahead, index: number): number {
  const kind = ahead.memberKind(index);
  if (kind === "initializer") return ahead.text(index) === "static" ? 2 : 1;
  return kind === "constructor" ? 3 : 0;
}

function primaryPrefix(ahead: Lookahead, index: number): number | undefined {
  const text = ahead.text(index);
  if (ahead.isIdentifier(index)) return 4;
  if (text === "(") return ahead.isCast(index) ? 5 : 6;
  if (text === "this") return ahead.text(index + 1) === "(" ? 4 : 1;
  if (PRIMITIVES.has(text)) return 3;
  return /^(?:["']|\.?\d)/.test(text) ? 0 : undefined;
}

function primarySuffix(ahead: Lookahead, index: number): number {
  if (ahead.text(index) === ".") return ahead.text(index + 1) === "class" ? 2 : 0;
  return ahead.text(index + 1) === "]" && ahead.text(ahead.skipDimensions(index)) === "." ? 2 : 3;
}

function binaryOperator(ahead: Lookahead, index: number): number {
  const text = ahead.text(index);
  if (text === "instanceof") return 0;
  if (ASSIGNMENT_OPERATORS.has(text)) return 1;
  return text === ">" && ahead.isJoinedTo(index, ">") ? 2 : 3;
}

function isArrayCreation(ahead: Lookahead, index: number): boolean {
  const afterType = ahead.skipAnnotations(ahead.skipElementType(index + 1));
  return ahead.text(afterType) === "[" || PRIMITIVES.has(ahead.text(index + 1));
}

function diamondFirst(ahead: Lookahead, index: number): number | undefined {
  const text = ahead.text(index + 1);
  if (text === ">") return 0;
  return ahead.passesAsName(index + 1) || text === "?" || text === "@" || PRIMITIVES.has(text) ? 1 : undefined;
}

function isBasicFor(ahead: Lookahead, index: number): boolean {
  const name = ahead.skipToName(index + 2);
  return !ahead.isVariableName(name) || ahead.text(ahead.skipDimensions(name + 1)) !== ":";
}

/** Keyed by a rule's name and the Chevrotain call in it that makes the choice. */
export const DECISIONS: Readonly<Record<string, Decision | undefined>> = {
  "requiresModuleDirective MANY": (ahead, index) =>
    ahead.text(index) === "static" ||
    (ahead.text(index) === "transitive" && (ahead.passesAsName(index + 1) || ahead.text(index + 1) === "static")),
  "ordinaryCompilationUnit OPTION": (ahead, index) => ahead.text(ahead.skipAnnotations(index)) === "package",
  "ordinaryCompilationUnit MANY": (ahead, index) => ahead.text(index) === "import" || ahead.text(index) === ";",
  "ordinaryCompilationUnit MANY2": (ahead, index) => ahead.text(index) !== "",
  "typeDeclaration OR": members("empty", "class", "interface", "field", "method"),

  "classDeclaration MANY": modifier,
  "classDeclaration OR": byText({ class: 0, enum: 1 }, () => 2),
  "interfaceDeclaration MANY": modifier,
  "fieldDeclaration MANY": modifier,
  "constantDeclaration MANY": modifier,
  "methodDeclaration MANY": modifier,
  "interfaceMethodDeclaration MANY": modifier,
  "annotationInterfaceElementDeclaration MANY": modifier,
  "constructorDeclaration MANY": modifier,
  "compactConstructorDeclaration MANY": modifier,
  "localVariableDeclaration MANY": modifier,
  "variableParaRegularParameter MANY": modifier,
  "classBodyDeclaration OR": classBodyDeclaration,
  "recordBodyDeclaration OR": byMember([["compactConstructor", 0]], 1),
  "classMemberDeclaration OR": members("field", "method", "class", "interface", "empty"),
  "interfaceMemberDeclaration OR": members("field", "method", "class", "interface", "empty"),
  "annotationInterfaceMemberDeclaration OR": members("method", "field", "class", "interface", "empty"),
  "methodDeclarator OR": receiverFirst,
  "constructorDeclarator OR": receiverFirst,
  "formalParameter OR": varargsSecond,
  // `this(...)` and `super(...)` are read as calls wherever they stand.
  "constructorBody OPTION": () => false,

  "annotation OR": byText({ ")": 2 }, (ahead, index) => (ahead.text(index + 1) === "=" ? 0 : 1)),
  "elementValue OR": byText({ "{": 1, "@": 2 }, first),
  "referenceType MANY": annotation,
  "referenceType OR": primitiveFirst,
  "typeArgument OR": either((ahead, index) => ahead.text(ahead.skipAnnotations(index)) !== "?"),
  "localVariableType OR": first,
  "lambdaParameterType OR": first,

  "blockStatement OR": blockStatement,
  "statement OR": byText({ if: 2, while: 3, for: 4 }, (ahead, index) =>
    ahead.isIdentifier(index) && ahead.text(index + 1) === ":" ? 1 : 0,
  ),
  "statementWithoutTrailingSubstatement OR": byText(
    {
      "{": 0,
      ";": 2,
      assert: 4,
      switch: 5,
      do: 6,
      break: 7,
      continue: 8,
      return: 9,
      synchronized: 10,
      throw: 11,
      try: 12,
    },
    (ahead, index) => (ahead.isYield(index) ? 1 : 3),
  ),
  // An `else if` is left to a loop, so that a chain needs no stack.
  "ifStatement OPTION": (ahead, index) => ahead.text(index) === "else" && ahead.text(index + 1) !== "if",
  "forStatement OR": either(isBasicFor),
  "forInit OR": variableFirst,
  "resource OR": variableFirst,
  "tryStatement OR": either((ahead, index) => ahead.text(index + 1) !== "("),
  "switchBlock OR": either((ahead, index) => ahead.text(ahead.labelEnd(index)) === "->"),
  "switchLabel OR2": byText({ null: 0 }, (ahead, index) => (ahead.isPattern(index) ? 1 : 2)),
  "pattern OR": either((ahead, index) => ahead.text(ahead.skipToName(index)) !== "("),

  "expression OR": lambdaFirst,
  "lambdaParameterList OR": either((ahead, index) => ahead.text(index + 1) === "," || ahead.text(index + 1) === ")"),
  "normalLambdaParameter OR": varargsSecond,
  "binaryExpression OR": binaryOperator,
  "binaryExpression OR1": either((ahead, index) => ahead.isPattern(index)),
  "shiftOperator OR": () => 1,
  "primaryPrefix OR": byText(
    { true: 0, false: 0, null: 0, void: 2, super: 4, "@": 4, new: 7, switch: 8 },
    primaryPrefix,
  ),
  "primarySuffix OR": byText({ "(": 1, "::": 4 }, primarySuffix),
  "castExpression OR": either((ahead, index) => ahead.isPrimitiveCast(index)),
  "referenceTypeCastExpression OR": lambdaFirst,
  "newExpression OR": either(isArrayCreation),
  "typeArgumentsOrDiamond OR": diamondFirst,
  "arrayCreationExpression OR": primitiveFirst,
  "arrayCreationExpression OR2": either((ahead, index) => !ahead.isDimension(index)),
  "dimExprs MANY": (ahead, index) => ahead.text(ahead.skipAnnotations(index)) === "[" && !ahead.isDimension(index),
};

const dimension: Gate = (ahead, index) => ahead.isDimension(index);
const notBefore =
  (text: string): Gate =>
  (ahead, index) =>
    ahead.text(index + 1) !== text;

/** Whether what follows this dot belongs to the name, and is not left to a suffix. */
function continuesName(ahead: Lookahead, dot: number): boolean {
  const text = ahead.text(dot + 1);
  return text === "this" ? ahead.passesAsName(dot + 1) : text !== "class" && text !== "new" && !text.startsWith('"');
}

/** The grammar's gates are code, which its productions do not record. Keyed as the decisions are. */
export const GATES: Readonly<Record<string, Gate | undefined>> = {
  "packageOrTypeName MANY": notBefore("*"),
  "expressionName MANY": (ahead, index) => ahead.passesAsName(index + 1),
  "enumConstantList MANY": (ahead, index) => ahead.passesAsName(index + 1) || ahead.text(index + 1) === "@",
  "elementValueList MANY": notBefore("}"),
  "variableInitializerList MANY": notBefore("}"),
  "resourceList MANY": notBefore(")"),
  "variableDeclaratorList MANY": (_ahead, _index, rules) => rules.at(-3)?.name !== "typePattern",
  "dims MANY2": dimension,
  "unannPrimitiveTypeWithOptionalDimsSuffix OPTION": dimension,
  "unannReferenceType OPTION": dimension,
  "dimExprs MANY": notBefore("]"),
  "fqnOrRefType MANY": continuesName,
  "fqnOrRefType OPTION": (ahead, index) => ahead.text(index) === "@" || ahead.text(index + 1) === "]",
  "fqnOrRefTypePartCommon OPTION2": (ahead, index) => ahead.opensReferencedType(index),
  "shiftOperator OPTION": (ahead, index) => ahead.isJoinedTo(index - 1, ">"),
};
