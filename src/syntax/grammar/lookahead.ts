import { type Token, words } from "../scan.ts";

export const PRIMITIVES = words("boolean byte short char int long float double");
export const MODIFIERS = words(
  "public protected private abstract static final non-sealed strictfp default synchronized native transient volatile",
);
const AFTER_SEALED = words("class interface enum @ sealed");
const STARTS_CAST_OPERAND = words("( ! ~ this super new switch void true false null _");
const STARTS_YIELD_VALUE = words("+ - ;");
const AFTER_WILDCARD = words("> , extends super");

export type MemberKind =
  "empty" | "class" | "interface" | "initializer" | "constructor" | "compactConstructor" | "method" | "field";

/** What a skipping method returns when the tokens do not have the shape. No test holds at this index. */
const NONE = -2;

/** Answers what begins at a token's index, in one pass over the tokens that decide it. */
export class Lookahead {
  private readonly tokens: readonly Token[];
  /** For each opening bracket, the index after its partner. */
  private readonly groupEnds: Int32Array;
  private readonly caseArrows = new Set<number>();
  /** Remembered, or a list of comparisons would be read again from each `<`. */
  private readonly unclosedAngles = new Set<number>();

  constructor(tokens: readonly Token[]) {
    this.tokens = tokens;
    this.groupEnds = new Int32Array(tokens.length).fill(NONE);
    const open: number[] = [];
    const cases: number[] = [];
    for (let index = 0; index < tokens.length; index++) {
      const { text } = tokens[index];
      if (text === "(" || text === "[" || text === "{") open.push(index);
      else if (text === ")" || text === "]" || text === "}") this.groupEnds[open.pop() ?? index] = index + 1;
      else if (text === "case") cases.push(index);
    }
    for (const index of cases) this.caseArrows.add(this.labelEnd(index));
  }

  text(index: number): string {
    return index >= 0 && index < this.tokens.length ? this.tokens[index].text : "";
  }

  /** The index after the partner of an opening bracket. */
  groupEnd(index: number): number {
    return this.groupEnds[index] ?? NONE;
  }

  isIdentifier(index: number): boolean {
    return index >= 0 && index < this.tokens.length && this.tokens[index].kind === "identifier";
  }

  /** `this(...)` and `super(...)` are read as calls. */
  isConstructorCall(index: number): boolean {
    const text = this.text(index);
    return (text === "this" || text === "super") && this.text(index + 1) === "(";
  }

  passesAsName(index: number): boolean {
    return this.isIdentifier(index) || this.isConstructorCall(index);
  }

  isVariableName(index: number): boolean {
    return this.isIdentifier(index) || this.text(index) === "_";
  }

  /** Whether this token and the next are `text` with nothing between them. */
  isJoinedTo(index: number, text: string): boolean {
    return this.text(index + 1) === text && this.tokens[index].end === this.tokens[index + 1].start;
  }

  isAnnotation(index: number): boolean {
    return this.text(index) === "@" && this.text(index + 1) !== "interface";
  }

  isModifier(index: number): boolean {
    const text = this.text(index);
    return (
      MODIFIERS.has(text) || this.isAnnotation(index) || (text === "sealed" && this.continuesClassHeader(index + 1))
    );
  }

  continuesClassHeader(index: number): boolean {
    return MODIFIERS.has(this.text(index)) || AFTER_SEALED.has(this.text(index));
  }

  skipAnnotations(index: number): number {
    while (this.isAnnotation(index)) {
      index += 2;
      while (this.text(index) === "." && this.isIdentifier(index + 1)) index += 2;
      if (this.text(index) === "(") index = this.groupEnds[index];
    }
    return index;
  }

  skipModifiers(index: number): number {
    while (this.isModifier(index)) index = this.isAnnotation(index) ? this.skipAnnotations(index) : index + 1;
    return index;
  }

  /** Skips type arguments or type parameters, from their `<`. */
  skipAngles(index: number): number {
    if (this.unclosedAngles.has(index)) return NONE;
    const open: number[] = [];
    do {
      index = this.skipAnnotations(index);
      const text = this.text(index);
      if (text === "<") open.push(index);
      else if (text === ">") open.pop();
      else if (!this.continuesAngles(index)) {
        for (const angle of open) this.unclosedAngles.add(angle);
        return NONE;
      }
      index++;
    } while (open.length > 0);
    return index;
  }

  private continuesAngles(index: number): boolean {
    const text = this.text(index);
    if (this.isIdentifier(index) || PRIMITIVES.has(text) || AFTER_WILDCARD.has(text)) return true;
    if (text === "?") return AFTER_WILDCARD.has(this.text(index + 1));
    if (text === "[") return this.text(index + 1) === "]";
    return text === "." || text === "&" || text === "]";
  }

  /** Skips a type, but not its array brackets. */
  skipElementType(index: number): number {
    index = this.skipAnnotations(index);
    if (PRIMITIVES.has(this.text(index))) return index + 1;
    if (!this.isIdentifier(index)) return NONE;
    for (;;) {
      index++;
      if (this.text(index) === "<") index = this.skipAngles(index);
      const next = this.text(index) === "." ? this.skipAnnotations(index + 1) : NONE;
      if (!this.isIdentifier(next)) return index;
      index = next;
    }
  }

  isDimension(index: number): boolean {
    const bracket = this.skipAnnotations(index);
    return this.text(bracket) === "[" && this.text(bracket + 1) === "]";
  }

  skipDimensions(index: number): number {
    while (this.isDimension(index)) index = this.skipAnnotations(index) + 2;
    return index;
  }

  skipType(index: number): number {
    return this.skipDimensions(this.skipElementType(index));
  }

  /** The index after the modifiers and the type that begin a variable's declaration. */
  skipToName(index: number): number {
    return this.skipType(this.skipModifiers(index));
  }

  memberKind(start: number): MemberKind {
    let index = this.skipModifiers(start);
    const text = this.text(index);
    if (text === ";" && index === start) return "empty";
    if (text === "class" || text === "enum" || (text === "record" && this.isIdentifier(index + 1))) return "class";
    if (text === "interface" || text === "@") return "interface";
    if (text === "{") return "initializer";
    if (text === "<") index = this.skipAngles(index);
    if (this.isIdentifier(index) && this.text(index + 1) === "(") return "constructor";
    if (this.isIdentifier(index) && this.text(index + 1) === "{") return "compactConstructor";
    return text === "<" || text === "void" || this.text(this.skipType(index) + 1) === "(" ? "method" : "field";
  }

  /** Whether a fragment has a member here, rather than a statement. A plain variable is taken for a local. */
  isLooseMember(start: number): boolean {
    const kind = this.memberKind(start);
    if (kind === "class" || kind === "interface") return true;
    if (this.text(start) === "synchronized" && this.text(start + 1) === "(") return false;
    const index = this.skipModifiers(start);
    for (let at = start; at < index; at = this.isAnnotation(at) ? this.skipAnnotations(at) : at + 1) {
      if (!this.isAnnotation(at) && this.text(at) !== "final") return true;
    }
    if (kind === "constructor" && this.text(index) !== "<")
      return /^(?:\{|throws)$/.test(this.text(this.groupEnds[index + 1]));
    if (this.text(index) === "<" || this.text(index) === "void") return this.text(index + 1) !== ".";
    return kind === "method" && this.isIdentifier(this.skipType(index)) && !this.isYield(index);
  }

  isLocalVariable(index: number): boolean {
    if (this.isModifier(index)) return this.text(index) !== "synchronized";
    const end = this.skipType(index);
    if (this.isVariableName(end)) return !this.isYield(index);
    // Nothing else can begin with a type that is no expression, so the error will be about the missing name.
    const isSurelyType = PRIMITIVES.has(this.text(index)) || this.text(end - 1) === "]";
    return isSurelyType && this.text(end) !== "." && this.text(end) !== "::";
  }

  /** `yield` begins a statement unless it is used as a variable or a label (JLS §14.21). */
  isYield(index: number): boolean {
    if (this.text(index) !== "yield") return false;
    const next = this.text(index + 1);
    if (next === "++" || next === "--") return this.text(index + 2) !== ";";
    return STARTS_YIELD_VALUE.has(next) || this.startsCastOperand(index + 1);
  }

  isLambda(index: number): boolean {
    const arrow = this.text(index) === "(" ? this.groupEnds[index] : this.isVariableName(index) ? index + 1 : NONE;
    return this.text(arrow) === "->" && !this.caseArrows.has(arrow);
  }

  isPrimitiveCast(parenthesis: number): boolean {
    const type = this.skipAnnotations(parenthesis + 1);
    return PRIMITIVES.has(this.text(type)) && this.text(type + 1) === ")";
  }

  isCast(parenthesis: number): boolean {
    let end = this.skipType(parenthesis + 1);
    while (this.text(end) === "&") end = this.skipType(end + 1);
    return this.text(end) === ")" && (this.startsCastOperand(end + 1) || this.isPrimitiveCast(parenthesis));
  }

  private startsCastOperand(index: number): boolean {
    const { kind, text } = this.tokens[index];
    return kind === "symbol" ? STARTS_CAST_OPERAND.has(text) || PRIMITIVES.has(text) : kind !== "end";
  }

  /** Whether the `<` here opens the type arguments of a method reference's type, as in `List<T>[]::new`. */
  opensReferencedType(index: number): boolean {
    let end = this.skipAngles(index);
    if (this.text(end) === ".") end = this.skipElementType(end + 1);
    return this.text(this.skipDimensions(end)) === "::";
  }

  isPattern(index: number): boolean {
    const end = this.skipToName(index);
    return this.isVariableName(end) || this.text(end) === "(";
  }

  isVarargs(parameter: number): boolean {
    return this.text(this.skipAnnotations(this.skipToName(parameter))) === "...";
  }

  isReceiver(parameter: number): boolean {
    const name = this.skipType(parameter);
    return this.text(name) === "this" || (this.text(name + 1) === "." && this.text(name + 2) === "this");
  }

  /** The index of the `->` or `:` that ends the switch label which begins here. */
  labelEnd(index: number): number {
    let conditionals = 0;
    for (;;) {
      const text = this.text(index);
      if (text === "" || text === ";" || text === "}") return NONE;
      if (text === "->" || (text === ":" && conditionals-- === 0)) return index;
      if (text === "?" && !AFTER_WILDCARD.has(this.text(index + 1))) conditionals++;
      else if (text === "?" && this.text(index + 1) === "super" && this.text(index + 2) === ".") conditionals++;
      index = text === "(" || text === "[" || text === "{" ? this.groupEnds[index] : index + 1;
    }
  }

  isModule(): boolean {
    let index = 0;
    while (this.text(index) === "import") {
      while (this.text(index) !== ";" && this.text(index) !== "") index++;
      index++;
    }
    index = this.skipAnnotations(index);
    if (this.text(index) === "open") index++;
    return this.text(index) === "module" && this.isIdentifier(index + 1) && /^[.{]$/.test(this.text(index + 2));
  }
}
