import type { ClassSymbol } from "../check/symbols.ts";
import { arrayOf, PRIMITIVES, VOID } from "../check/types.ts";
import type { ClassType, JavaType, PrimitiveName, TypeArgument, TypeVariable } from "../check/types.ts";

/** Resolves the names in a type, as the index spells them. */
export interface SignatureScope {
  classNamed(spelling: string): ClassSymbol;
  variableNamed(name: string): TypeVariable;
}

const DELIMITERS = "<>,[/";

export const parseType = (text: string, scope: SignatureScope): JavaType => new SignatureReader(text, scope).type();

export const parseClassType = (text: string, scope: SignatureScope): ClassType => {
  const reader = new SignatureReader(text, scope);
  return reader.classType(reader.name());
};

class SignatureReader {
  private readonly text: string;
  private readonly scope: SignatureScope;
  private position = 0;

  constructor(text: string, scope: SignatureScope) {
    this.text = text;
    this.scope = scope;
  }

  type(): JavaType {
    let type = this.elementType();
    while (this.skip("[]")) type = arrayOf(type);
    return type;
  }

  classType(name: string, outer?: ClassType): ClassType {
    const args: TypeArgument[] = [];
    if (this.skip("<")) {
      do args.push(this.argument());
      while (this.skip(","));
      this.skip(">");
    }
    const symbol = this.scope.classNamed(name);
    const type: ClassType = outer ? { kind: "class", symbol, args, outer } : { kind: "class", symbol, args };
    return this.skip("/") ? this.classType(this.name(), type) : type;
  }

  name(): string {
    const start = this.position;
    while (this.position < this.text.length && !DELIMITERS.includes(this.text[this.position])) this.position++;
    return this.text.slice(start, this.position);
  }

  private elementType(): JavaType {
    if (this.skip("'")) return this.scope.variableNamed(this.name());
    const name = this.name();
    if (name === "void") return VOID;
    return Object.hasOwn(PRIMITIVES, name) ? PRIMITIVES[name as PrimitiveName] : this.classType(name);
  }

  private argument(): TypeArgument {
    if (this.skip("?")) return { kind: "wildcard" };
    if (this.skip("+")) return { kind: "wildcard", upper: this.type() };
    if (this.skip("-")) return { kind: "wildcard", lower: this.type() };
    return this.type();
  }

  private skip(token: string): boolean {
    if (!this.text.startsWith(token, this.position)) return false;
    this.position += token.length;
    return true;
  }
}
