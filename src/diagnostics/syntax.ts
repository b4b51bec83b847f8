import type { Span } from "../syntax/source.ts";
import type { Diagnostic, DiagnosticCode } from "./diagnostic.ts";

const error = (code: DiagnosticCode, span: Span, message: string, hint: string): Diagnostic => ({
  code,
  severity: "error",
  span,
  message,
  hint,
});

// Text and tokens

export const illegalCharacter = (span: Span, codePoint: number): Diagnostic => {
  const character = String.fromCodePoint(codePoint);
  const number = `U+${codePoint.toString(16).toUpperCase().padStart(4, "0")}`;
  const shown = /[\p{C}\p{Z}]/u.test(character) ? number : `'${character}' (${number})`;
  return error(
    "JT1102",
    span,
    `The character ${shown} is not allowed here.`,
    "Remove it, or put it in a string or a comment.",
  );
};

export const badUnicodeEscape = (span: Span): Diagnostic =>
  error(
    "JT1103",
    span,
    "Four hexadecimal digits must follow \\u.",
    "Java reads Unicode escapes everywhere, comments included. For a plain backslash write \\\\.",
  );

const closers = { comment: "*/", string: '" on the same line', "character literal": "'", "text block": '"""' };

export const unclosed = (span: Span, what: keyof typeof closers): Diagnostic =>
  error("JT1104", span, `This ${what} is not closed.`, `End it with ${closers[what]}.`);

export const badCharacterLiteral = (span: Span): Diagnostic =>
  error(
    "JT1105",
    span,
    "A character literal holds exactly one UTF-16 character.",
    "For anything else use a string, in double quotes.",
  );

export const badEscape = (span: Span): Diagnostic =>
  error(
    "JT1106",
    span,
    "This escape sequence does not exist.",
    "The escapes are \\b \\s \\t \\n \\f \\r \\\" \\' \\\\ and octal \\0 to \\377. For a plain backslash write \\\\.",
  );

export const badTextBlockOpening = (span: Span): Diagnostic =>
  error("JT1107", span, 'A text block needs a line break after its opening """.', "Begin the text on the next line.");

export const malformedNumber = (span: Span, text: string): Diagnostic =>
  error(
    "JT1108",
    span,
    `The number ${text} is malformed.`,
    /^0[0-9_]+[lL]?$/.test(text) && /[89]/.test(text)
      ? "A leading 0 makes a number octal, with digits 0 to 7 only."
      : "Check its digits and exponent. An underscore may stand only between digits.",
  );

const largerTypes = {
  int: "Add the suffix L to make it a long.",
  long: "Use BigInteger.",
  float: "Drop the suffix to make it a double.",
  double: "Use BigDecimal.",
};

export const numberOutOfRange = (
  span: Span,
  text: string,
  size: "large" | "small",
  type: keyof typeof largerTypes,
): Diagnostic => error("JT1109", span, `The number ${text} is too ${size} for ${type}.`, largerTypes[type]);

// Grammar

/** `what` is a quoted token or a phrase such as "a name". */
export const expected = (span: Span, what: string, found: string): Diagnostic =>
  error(
    "JT1201",
    span,
    `Expected ${what}.`,
    `Found ${found} instead. Add what is missing, or check what comes before.`,
  );

export const unexpectedEnd = (span: Span, missing: string): Diagnostic =>
  error("JT1202", span, "The file ends too early.", `Add ${missing}, or check for an unclosed bracket above.`);

const partners: Readonly<Record<string, string>> = { else: "if", catch: "try", finally: "try" };

export const orphanedKeyword = (span: Span, keyword: string): Diagnostic =>
  error("JT1203", span, `This '${keyword}' has no '${partners[keyword] ?? "switch"}'.`, "Check the braces before it.");

export const bareTry = (span: Span): Diagnostic =>
  error("JT1204", span, "This 'try' has no 'catch', 'finally' or resources.", "Add one of them, or remove the 'try'.");

export const notAStatement = (span: Span): Diagnostic =>
  error(
    "JT1205",
    span,
    "This is not a statement.",
    "Only an assignment, ++, --, a method call or a 'new' of a class can stand alone.",
  );

export const notAVariable = (span: Span, operator: string): Diagnostic =>
  error(
    "JT1206",
    span,
    `The operator '${operator}' needs a variable.`,
    "Use a local variable, a field or an array element.",
  );

export const modifierNotAllowed = (span: Span, keyword: string): Diagnostic =>
  error(
    "JT1207",
    span,
    `The modifier '${keyword}' is not allowed here.`,
    "Remove it, or check for a missing '}' above.",
  );

export const repeatedModifier = (span: Span, keyword: string): Diagnostic =>
  error("JT1208", span, `The modifier '${keyword}' is repeated.`, "Remove one.");

export const reservedName = (span: Span, word: string, use: string): Diagnostic =>
  error("JT1209", span, `The word '${word}' cannot be ${use}.`, "Java reserves this word here. Choose another name.");

export const misplacedVar = (span: Span, where: string): Diagnostic =>
  error("JT1210", span, `The word 'var' is not allowed ${where}.`, "Write the type out.");

export const missingReturnType = (span: Span, name: string): Diagnostic =>
  error(
    "JT1211",
    span,
    `The method ${name} needs a return type.`,
    "Add one, or 'void'. A constructor has the name of its class.",
  );

export const misplacedDeclaration = (span: Span): Diagnostic =>
  error("JT1212", span, "A declaration is not allowed here.", "Put it in a block, between { and }.");

export const misplacedVarargs = (span: Span): Diagnostic =>
  error("JT1213", span, "Only the last parameter can have '...'.", "Move it to the end, or use an array.");

export const mixedCases = (span: Span): Diagnostic =>
  error("JT1214", span, "This switch mixes 'case ... ->' with 'case ...:'.", "Use one form for all its cases.");

export const mixedLambdaParameters = (span: Span): Diagnostic =>
  error(
    "JT1215",
    span,
    "This lambda mixes kinds of parameter.",
    "Give a type to all of them, 'var' to all of them, or only names.",
  );

export const misplacedConstructorCall = (span: Span, keyword: string): Diagnostic =>
  error(
    "JT1216",
    span,
    `A call of ${keyword}(...) must be a statement of its own.`,
    "Call it directly in a constructor's body.",
  );

export const misplacedBrackets = (span: Span): Diagnostic =>
  error("JT1217", span, "Array brackets are not allowed here.", "Write array brackets directly after an element type.");

export const badResource = (span: Span): Diagnostic =>
  error(
    "JT1218",
    span,
    "A resource must declare and initialize one variable, or name an existing one.",
    "Write try (var name = ...), with ';' between resources.",
  );

export const packageInCompactFile = (span: Span): Diagnostic =>
  error(
    "JT1219",
    span,
    "A file with methods or fields outside a class cannot declare a package.",
    "Move them into a class, or check for a '}' that closes the class too early.",
  );

export const unqualifiedYield = (span: Span): Diagnostic =>
  error("JT1220", span, "A method named yield needs a qualifier.", "Write this.yield(...) or Type.yield(...).");

export const permitsWithoutSealed = (span: Span): Diagnostic =>
  error("JT1222", span, "Only a sealed class or interface can have 'permits'.", "Add 'sealed', or remove the clause.");

export const instanceStateInRecord = (span: Span, what: "field" | "initializer"): Diagnostic =>
  error(
    "JT1223",
    span,
    `A record cannot have an instance ${what}.`,
    "Make it static, or use the record's components and constructor.",
  );
