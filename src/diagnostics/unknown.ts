/** Warnings about code that is converted without all of its declarations (JT41xx). */
import type { ClassSymbol } from "../check/symbols.ts";
import type { Span } from "../syntax/source.ts";
import type { Diagnostic } from "./diagnostic.ts";

const SUPPLY = "Supply the missing sources with --source-path.";
const TELL = "Put the value in a variable of its type first, or supply the missing sources with --source-path.";

const warning = (code: `JT4${number}`, span: Span | undefined, message: string, hint: string): Diagnostic => ({
  code,
  severity: "warning",
  span,
  message,
  hint,
});

export const presumedClassUsed = (span: Span, { binaryName }: ClassSymbol): Diagnostic =>
  warning(
    "JT4101",
    span,
    `The class ${binaryName.split("$")[0]} is unknown, so it is imported and used as written.`,
    SUPPLY,
  );

export const presumedNameUsed = (span: Span, name: string): Diagnostic =>
  warning("JT4102", span, `${name} is not declared here, so it is left as written.`, "Paste its declaration too.");

const CHOICES: Readonly<Record<string, string>> = {
  "+": "may join strings, or add integers that overflow",
  "-": "may be on integers that overflow",
  "*": "may be on integers that overflow",
  "/": "may be an integer division, which truncates",
  "%": "may be on integers, and throw for zero",
};

export const unknownOperand = (span: Span, operator: string): Diagnostic =>
  warning(
    "JT4103",
    span,
    `The type of an operand is unknown: in Java this ${operator} ${CHOICES[operator] ?? "may be on int or on long"}.`,
    TELL,
  );

export const unknownComparison = (span: Span, operator: string): Diagnostic =>
  warning(
    "JT4104",
    span,
    `The type of an operand is unknown: ${operator} differs for a long, a box or a string.`,
    TELL,
  );

export const unknownText = (span: Span): Diagnostic =>
  warning(
    "JT4105",
    span,
    "The type of this operand of + is unknown: a char, float or double would print otherwise in Java.",
    TELL,
  );

export const unknownCast = (span: Span, type: string): Diagnostic =>
  warning("JT4106", span, `The type of the value is unknown, so this cast to ${type} takes it for a double.`, TELL);

export const unknownOverload = (span: Span, chosen: string): Diagnostic =>
  warning("JT4107", span, `The type of an argument is unknown, so another overload than ${chosen} may be meant.`, TELL);

export const unknownReceiver = (span: Span, method: string, isTakenForString: boolean): Diagnostic =>
  warning(
    "JT4108",
    span,
    `The type that ${method} is called on is unknown; it is taken ${isTakenForString ? "for" : "not to be"} a String.`,
    TELL,
  );

export const unknownSelector = (span: Span): Diagnostic =>
  warning("JT4109", span, "The type of this selector is unknown; it is taken for an enum, and matched by name.", TELL);

export const unknownArity = (span: Span): Diagnostic =>
  warning("JT4110", span, "It is unknown how many arguments this method reference passes on.", "Write it as a lambda.");

export const unknownBase = (span: Span, { name, form }: ClassSymbol): Diagnostic =>
  warning(
    "JT4112",
    span,
    `${name} is unknown; it is taken for ${form === "class" ? "a class" : "an interface"}.`,
    SUPPLY,
  );

export const keptThoughMissing = ({ span, missing }: Diagnostic): Diagnostic => ({
  ...warning(
    "JT4111",
    span,
    `The javats runtime does not implement ${missing}, so it is left as written.`,
    "Replace it, or write it yourself, before the code runs.",
  ),
  missing,
});
