/** Expressions as text, with only the parentheses that Java needs. */
import { type Primitive, type ValueType, widens } from "./types.ts";

export interface Code {
  readonly text: string;
  readonly precedence: number;
  /** Absent where it takes the rules under test to tell, as for `c ? aByte : 1`. */
  readonly type?: ValueType;
}

const LEVELS = ["=", "?", "||", "&&", "|", "^", "&", "== !=", "< <= > >=", "<< >> >>>", "+ -", "* / %"];
export const [ASSIGNMENT, CONDITIONAL, UNARY, PRIMARY] = [0, 1, LEVELS.length, LEVELS.length + 1];

export const primary = (text: string, type?: ValueType): Code => ({
  text,
  type,
  precedence: /^[-(]/.test(text) ? UNARY : PRIMARY,
});

export const atLeast = (level: number, { text, precedence }: Code): string => (precedence < level ? `(${text})` : text);

export function binary(left: Code, operator: string, right: Code, primitive?: Primitive): Code {
  const precedence = LEVELS.findIndex((level) => level.split(" ").includes(operator));
  const text = `${atLeast(precedence, left)} ${operator} ${atLeast(precedence + 1, right)}`;
  return { text, precedence, type: primitive && { primitive } };
}

export const unary = (operator: string, operand: Code, primitive: Primitive): Code => ({
  text: operator + atLeast(PRIMARY, operand),
  precedence: UNARY,
  type: { primitive },
});

export const conditional = (test: Code, first: Code, second: Code): Code => ({
  text: `${atLeast(CONDITIONAL + 1, test)} ? ${atLeast(CONDITIONAL, first)} : ${atLeast(CONDITIONAL, second)}`,
  precedence: CONDITIONAL,
});

export const isUnboxed = ({ type }: Code): boolean => type !== undefined && !type.isBoxed;

/** A box can only be widened by a cast (JLS §5.5), so it may need a cast to `from` first. */
export function cast(to: Primitive, operand: Code, from: Primitive): Code {
  const isDirect = isUnboxed(operand) || widens(from, to);
  const text = `(${to}) ${isDirect ? "" : `(${from}) `}${atLeast(UNARY, operand)}`;
  return { text, precedence: UNARY, type: { primitive: to } };
}
