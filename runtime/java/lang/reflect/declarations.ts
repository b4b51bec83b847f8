// Reads the declarations of descriptions.ts. The compiler writes them, so they are well formed.
import type { int } from "../../../core/primitives.ts";

export type TypeSyntax =
  | { readonly kind: "name"; readonly name: string; readonly args: readonly TypeSyntax[]; readonly owner?: TypeSyntax }
  | { readonly kind: "array"; readonly component: TypeSyntax }
  | { readonly kind: "wildcard"; readonly upper?: TypeSyntax; readonly lower?: TypeSyntax };

export interface TypeParameterSyntax {
  readonly name: string;
  readonly bounds: readonly TypeSyntax[];
}

export interface Declaration {
  readonly flags: int;
  readonly typeParameters: readonly TypeParameterSyntax[];
  /** `void` for a constructor. */
  readonly type: TypeSyntax;
  /** `new` for a constructor. */
  readonly name: string;
  readonly parameters: readonly TypeSyntax[];
  readonly thrown: readonly TypeSyntax[];
}

/** The access flags of JVMS §4.1, §4.5 and §4.6. Those that are no keywords are written with `#`. */
export const Flag = {
  public: 0x1,
  private: 0x2,
  protected: 0x4,
  static: 0x8,
  final: 0x10,
  synchronized: 0x20,
  volatile: 0x40,
  bridge: 0x40,
  transient: 0x80,
  varargs: 0x80,
  native: 0x100,
  interface: 0x200,
  abstract: 0x400,
  strictfp: 0x800,
  synthetic: 0x1000,
  annotation: 0x2000,
  enum: 0x4000,
} as const;

const MODIFIER =
  /^(?:#\w+|public|private|protected|static|final|synchronized|volatile|transient|native|interface|abstract)$/;

export const namedType = (name: string): TypeSyntax => ({ kind: "name", name, args: [] });

class Reader {
  private readonly tokens: readonly string[];
  private position = 0;

  constructor(text: string) {
    this.tokens = text.match(/\[\]|::|[<>,?&()]|[^\s<>,?&()[:]+/g) ?? [];
  }

  next(): string {
    return this.tokens[this.position++];
  }

  accept(token: string): boolean {
    if (this.tokens[this.position] !== token) return false;
    this.position++;
    return true;
  }

  list<T>(separator: string, item: () => T): T[] {
    const items = [item()];
    while (this.accept(separator)) items.push(item());
    return items;
  }

  /** Empty if `open` does not come next. */
  enclosed<T>(open: string, close: string, item: () => T): T[] {
    if (!this.accept(open) || this.accept(close)) return [];
    const items = this.list(",", item);
    this.accept(close);
    return items;
  }

  flags(): int {
    let flags = 0;
    while (MODIFIER.test(this.tokens[this.position] ?? ""))
      flags |= Flag[this.next().replace("#", "") as keyof typeof Flag];
    return flags;
  }

  typeParameters(): TypeParameterSyntax[] {
    return this.enclosed("<", ">", () => ({
      name: this.next(),
      bounds: this.accept("extends") ? this.list("&", () => this.type()) : [namedType("java.lang.Object")],
    }));
  }

  type(): TypeSyntax {
    if (this.accept("?")) {
      if (this.accept("extends")) return { kind: "wildcard", upper: this.type() };
      return this.accept("super") ? { kind: "wildcard", lower: this.type() } : { kind: "wildcard" };
    }
    let type: TypeSyntax | undefined;
    do type = { kind: "name", name: this.next(), args: this.enclosed("<", ">", () => this.type()), owner: type };
    while (this.accept("::"));
    while (this.accept("[]")) type = { kind: "array", component: type };
    return type;
  }
}

export const parseFlags = (text: string): int => new Reader(text).flags();

export const parseType = (text: string): TypeSyntax => new Reader(text).type();

export const parseTypeParameters = (text: string): TypeParameterSyntax[] => new Reader(text).typeParameters();

export function parseDeclaration(text: string): Declaration {
  const reader = new Reader(text);
  const flags = reader.flags();
  const typeParameters = reader.typeParameters();
  const isConstructor = reader.accept("new");
  return {
    flags,
    typeParameters,
    type: isConstructor ? namedType("void") : reader.type(),
    name: isConstructor ? "new" : reader.next(),
    parameters: reader.enclosed("(", ")", () => reader.type()),
    thrown: reader.accept("throws") ? reader.list(",", () => reader.type()) : [],
  };
}
