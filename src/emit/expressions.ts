import type { Comment } from "../syntax/source.ts";
import { unreachable } from "../unreachable.ts";
import { printComments, printInnerComments, printTrailingComments } from "./comments.ts";
import { isIdentifierName, propertyName, stringLiteral, templateText } from "./literals.ts";
import type { Output } from "./output.ts";
import {
  ASSIGNMENT,
  beginsWith,
  closesTypeArguments,
  COMMA,
  constructorNeedsParentheses,
  firstOperand,
  firstOperandNeedsParentheses,
  opensTypeArguments,
  precedenceOf,
  prefixOperandNeedsParentheses,
  rightOperandNeedsParentheses,
} from "./precedence.ts";
import { printBlock } from "./statements.ts";
import type { Arrow, Expression, Invocation } from "./tree.ts";
import { annotationText, parametersText, typeArgumentsText, typeText } from "./types.ts";

/** Prints an expression where nothing looser than `least` may stand. */
export function printExpression(out: Output, expression: Expression, least: number = COMMA): void {
  printOperand(out, expression, precedenceOf(expression) < least);
}

/** Prints an expression where a brace would open a block: as a statement, or as an arrow's body. */
export function printLeadingExpression(out: Output, expression: Expression, least: number): void {
  const looksLikeBlock = beginsWith(expression, (part) => part.kind === "object");
  printOperand(out, expression, looksLikeBlock || precedenceOf(expression) < least);
}

/**
 * Follows first operands in a loop, since chains of operators or calls can be thousands long. No parentheses stop tsc
 * from finding type arguments in `a < (b > (c) ? 1 : 2)`, so what `looksLikeType` begins with a no-op that no type has.
 */
function printOperand(
  out: Output,
  expression: Expression,
  hasParentheses: boolean,
  looksLikeType = false,
  separator = "",
): void {
  if (expression.comments) printInnerComments(out, expression.comments.before, "before");
  const chain = [{ part: expression, hasParentheses }];
  for (let part = expression, operand = firstOperand(part); operand; part = operand, operand = firstOperand(part)) {
    chain.push({ part: operand, hasParentheses: firstOperandNeedsParentheses(part, operand) });
  }
  const ranges = chain.map((link) => {
    const range = out.open(link.part.span);
    if (link.hasParentheses) out.write("(");
    return range;
  });
  const first = chain[chain.length - 1];
  const isMarked = looksLikeType && !(first.part.kind === "keyword" && first.part.name === "super");
  if (isMarked) out.write("(");
  for (const link of chain.reverse()) {
    printAfterFirstOperand(out, link.part);
    if (isMarked && link === first) out.write(" satisfies unknown)");
    if (link.hasParentheses) out.write(")");
    out.close(ranges.pop());
    const after = link.part.comments?.after ?? [];
    // A comment that ends its line follows the comma.
    const comma = link.part === expression ? separator : "";
    const isCommaFirst = after.some(({ inside }) => inside?.endsLine);
    if (comma && isCommaFirst) out.write(comma.trimEnd());
    printInnerComments(out, after, "after");
    if (comma && !isCommaFirst) out.write(comma);
  }
}

function printAfterFirstOperand(out: Output, expression: Expression): void {
  switch (expression.kind) {
    case "identifier":
      return out.write(expression.binding.name);
    case "keyword":
      return out.write(expression.name);
    case "number":
      return out.write(expression.text);
    case "string":
      return out.write(stringLiteral(expression.value));
    case "template":
      return printTemplate(out, expression.parts);
    case "array":
      if (expression.rows) return printTable(out, expression.elements, expression.rows);
      return printList(out, "[", expression.elements, "]");
    case "object":
      return printObject(out, expression.properties);
    case "member":
      return out.write(
        isIdentifierName(expression.name) ? `.${expression.name}` : `[${stringLiteral(expression.name)}]`,
      );
    case "index":
      return printList(out, "[", [expression.index], "]");
    case "new":
      out.write("new ");
      printOperand(out, expression.callee, constructorNeedsParentheses(expression.callee));
      return printArguments(out, expression);
    case "call":
      return printArguments(out, expression);
    case "prefix": {
      const { operator, operand } = expression;
      out.write(/^[a-z]/.test(operator) ? `${operator} ` : operator);
      return printOperand(out, operand, prefixOperandNeedsParentheses(operator, operand));
    }
    case "postfix":
      return out.write(expression.operator);
    case "binary": {
      const { operator, right } = expression;
      out.write(operator === "," ? ", " : ` ${operator} `);
      const looksLikeType = (operator === "<" || operator === "<<") && closesTypeArguments(right);
      return printOperand(out, right, rightOperandNeedsParentheses(expression), looksLikeType);
    }
    case "conditional":
      out.write(" ? ");
      printExpression(out, expression.whenTrue, ASSIGNMENT);
      out.write(" : ");
      return printExpression(out, expression.whenFalse, ASSIGNMENT);
    case "arrow":
      return printArrow(out, expression);
    case "as":
      return out.write(` as ${typeText(expression.type)}`);
    case "nonNull":
      return out.write("!");
    case "spread":
      out.write("...");
      return printExpression(out, expression.operand, ASSIGNMENT);
    default:
      return unreachable(expression);
  }
}

function printArguments(out: Output, { typeArguments, args }: Invocation): void {
  printList(out, `${typeArgumentsText(typeArguments)}(`, args, ")");
}

function printList(out: Output, open: string, elements: readonly Expression[], close: string): void {
  if (open) out.write(open);
  const lastClosing = elements.some(opensTypeArguments) ? elements.findLastIndex(closesTypeArguments) : -1;
  elements.forEach((element, index) => {
    const separator = index < elements.length - 1 ? ", " : "";
    const isAmbiguous = index < lastClosing && opensTypeArguments(element);
    printOperand(out, element, isAmbiguous || precedenceOf(element) < ASSIGNMENT, false, separator);
  });
  out.write(close);
}

function printTable(out: Output, elements: readonly Expression[], rows: readonly number[]): void {
  let start = 0;
  out.write("[");
  out.indented(() => {
    for (const length of rows) {
      const row = elements.slice(start, (start += length));
      const above = row[0].comments?.before.filter(({ inside }) => inside?.endsLine) ?? [];
      const after = row[length - 1].comments?.after ?? [];
      const isLeft = (comment: Comment): boolean => !above.includes(comment) && !after.includes(comment);
      const bare = row.map(({ comments, ...element }) => ({
        ...element,
        comments: comments && { before: comments.before.filter(isLeft), after: comments.after.filter(isLeft) },
      }));
      printComments(out, above);
      printList(out, "", bare, ",");
      printTrailingComments(
        out,
        after.filter(({ inside }) => !inside?.beginsLine),
      );
      printComments(
        out,
        after.filter(({ inside }) => inside?.beginsLine),
      );
      out.breakLine();
    }
  });
  out.write("]");
}

function printObject(out: Output, properties: readonly { name: string; value: Expression }[]): void {
  if (properties.length === 0) return out.write("{}");
  properties.forEach(({ name, value }, index) => {
    out.write(index === 0 ? "{ " : ", ");
    if (value.kind === "identifier" && value.binding.name === name) return out.write(name);
    // A plain `__proto__: value` would set the prototype.
    out.write(name === "__proto__" ? '["__proto__"]: ' : `${propertyName(name)}: `);
    printExpression(out, value, ASSIGNMENT);
  });
  out.write(" }");
}

function printTemplate(out: Output, parts: readonly (string | Expression)[]): void {
  out.write("`");
  // Neighbouring texts are escaped as one, since "$" and "{" are harmless only apart.
  let text = "";
  for (const part of parts) {
    if (typeof part === "string") {
      text += part;
      continue;
    }
    out.write(`${templateText(text)}\${`);
    printExpression(out, part);
    out.write("}");
    text = "";
  }
  out.write(`${templateText(text)}\``);
}

function printArrow(out: Output, { parameters, result, body, isGenerator }: Arrow): void {
  const signature = parametersText(parameters) + annotationText(result);
  out.write(isGenerator ? `function* ${signature} ` : `${signature} => `);
  if (body.kind === "block") printBlock(out, body, "inside");
  else printLeadingExpression(out, body, ASSIGNMENT);
}
