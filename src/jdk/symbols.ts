/** Symbols over the lines of the index. Each parses a column when it is first asked for it. */
import type { ClassSymbol, Constant, FieldSymbol, MethodSymbol, Modifier } from "../check/symbols.ts";
import { BOOLEAN, LONG, rawType } from "../check/types.ts";
import type { ClassType, JavaType, TypeVariable } from "../check/types.ts";
import { items } from "./index-file.ts";
import { parseClassType, parseType, type SignatureScope } from "./signature.ts";

export interface JdkPackage {
  readonly name: string;
  /** By binary name within the package: `Map$Entry`. */
  readonly classes: ReadonlyMap<string, JdkClass>;
  classNamed(spelling: string): JdkClass;
}

const modifierSets = new Map<string, ReadonlySet<Modifier>>();

function parseModifiers(column: string): ReadonlySet<Modifier> {
  let set = modifierSets.get(column);
  if (!set) modifierSets.set(column, (set = new Set(items(column) as Modifier[])));
  return set;
}

export class JdkClass implements ClassSymbol, SignatureScope {
  readonly kind = "class";
  readonly origin = "jdk";
  readonly name: string;
  readonly form: ClassSymbol["form"];
  readonly modifiers: ReadonlySet<Modifier>;
  readonly nesting: "top" | "member";
  readonly packageName: string;
  readonly binaryName: string;
  readonly nameInPackage: string;
  readonly #package: JdkPackage;
  readonly #header: readonly string[];
  readonly #paragraph: string;
  #typeParameters?: readonly TypeVariable[];
  #superclass?: ClassType;
  #interfaces?: readonly ClassType[];
  #permitted?: readonly ClassSymbol[];
  #fields?: readonly JdkField[];
  #methods?: readonly MethodSymbol[];
  #constructors?: readonly MethodSymbol[];
  #memberClasses?: readonly ClassSymbol[];

  constructor(home: JdkPackage, paragraph: string) {
    this.#package = home;
    this.#paragraph = paragraph;
    this.#header = paragraph.split("\n", 1)[0].split("\t");
    const [nameInPackage, form, modifiers] = this.#header;
    this.nameInPackage = nameInPackage;
    this.name = nameInPackage.slice(nameInPackage.lastIndexOf("$") + 1);
    this.form = form as ClassSymbol["form"];
    this.modifiers = parseModifiers(modifiers);
    this.nesting = this.name === nameInPackage ? "top" : "member";
    this.packageName = home.name;
    this.binaryName = `${home.name}.${nameInPackage}`;
  }

  get enclosingClass(): JdkClass | undefined {
    if (this.nesting === "top") return undefined;
    return this.#package.classes.get(this.nameInPackage.slice(0, -this.name.length - 1));
  }

  get hasOuterInstance(): boolean {
    return this.nesting === "member" && !this.modifiers.has("static");
  }

  get typeParameters(): readonly TypeVariable[] {
    return (this.#typeParameters ??= items(this.#header[3]).map((text) => new JdkTypeVariable(this, text)));
  }

  get superclass(): ClassType | undefined {
    return this.#header[4] ? (this.#superclass ??= parseClassType(this.#header[4], this)) : undefined;
  }

  get interfaces(): readonly ClassType[] {
    return (this.#interfaces ??= items(this.#header[5]).map((text) => parseClassType(text, this)));
  }

  get permitted(): readonly ClassSymbol[] {
    return (this.#permitted ??= items(this.#header[6]).map((name) =>
      name === "!" ? hiddenSubclass(this) : this.classNamed(name),
    ));
  }

  get fields(): readonly JdkField[] {
    return (this.#fields ??= this.#rows("fer").map((row) => new JdkField(this, row)));
  }

  get methods(): readonly MethodSymbol[] {
    return (this.#methods ??= this.#rows("m").map((row) => new JdkMethod(this, row)));
  }

  get constructors(): readonly MethodSymbol[] {
    return (this.#constructors ??= this.#rows("c").map((row) => new JdkMethod(this, row)));
  }

  get memberClasses(): readonly ClassSymbol[] {
    return (this.#memberClasses ??= [...this.#package.classes.values()].filter((each) => each.enclosingClass === this));
  }

  get recordComponents(): readonly FieldSymbol[] {
    return this.form === "record" ? this.fields.filter((field) => !field.modifiers.has("static")) : [];
  }

  classNamed(spelling: string): ClassSymbol {
    return this.#package.classNamed(spelling);
  }

  variableNamed(name: string): TypeVariable {
    const variable = this.typeParameters.find((each) => each.name === name) ?? this.enclosingClass?.variableNamed(name);
    if (!variable) throw new Error(`The JDK index has no type variable ${name} in ${this.binaryName}.`);
    return variable;
  }

  #rows(tags: string): string[][] {
    const lines = this.#paragraph.split("\n").slice(1);
    return lines.filter((line) => tags.includes(line[0])).map((line) => line.split("\t"));
  }
}

class JdkField implements FieldSymbol {
  readonly kind = "field";
  readonly name: string;
  readonly modifiers: ReadonlySet<Modifier>;
  readonly owner: JdkClass;
  readonly isEnumConstant: boolean;
  readonly #row: readonly string[];
  #type?: JavaType;

  constructor(owner: JdkClass, row: readonly string[]) {
    this.owner = owner;
    this.#row = row;
    this.isEnumConstant = row[0] === "e";
    this.name = row[1];
    this.modifiers = parseModifiers(row[2]);
  }

  get type(): JavaType {
    return (this.#type ??= parseType(this.#row[3], this.owner));
  }

  get constant(): Constant | undefined {
    const text = this.#row.at(4);
    if (text === undefined) return undefined;
    if (this.type === BOOLEAN) return text === "true";
    if (this.type === LONG) return BigInt(text);
    return this.type.kind === "primitive" ? Number(text) : String(JSON.parse(text));
  }
}

class JdkMethod implements MethodSymbol, SignatureScope {
  readonly kind = "method";
  readonly name: string;
  readonly modifiers: ReadonlySet<Modifier>;
  readonly owner: JdkClass;
  readonly isVarargs: boolean;
  readonly #row: readonly string[];
  #typeParameters?: readonly TypeVariable[];
  #parameterTypes?: readonly JavaType[];
  #returnType?: JavaType;
  #thrownTypes?: readonly JavaType[];

  constructor(owner: JdkClass, row: readonly string[]) {
    this.owner = owner;
    this.#row = row;
    this.name = row[1];
    this.modifiers = parseModifiers(row[2]);
    this.isVarargs = row[4].endsWith("...");
  }

  get typeParameters(): readonly TypeVariable[] {
    return (this.#typeParameters ??= items(this.#row[3]).map((text) => new JdkTypeVariable(this, text)));
  }

  get parameterTypes(): readonly JavaType[] {
    return (this.#parameterTypes ??= items(this.#row[4].replace("...", "")).map((text) => parseType(text, this)));
  }

  get returnType(): JavaType {
    return (this.#returnType ??= parseType(this.#row[5], this));
  }

  get thrownTypes(): readonly JavaType[] {
    return (this.#thrownTypes ??= items(this.#row[6]).map((text) => parseType(text, this)));
  }

  classNamed(spelling: string): ClassSymbol {
    return this.owner.classNamed(spelling);
  }

  variableNamed(name: string): TypeVariable {
    return this.typeParameters.find((each) => each.name === name) ?? this.owner.variableNamed(name);
  }
}

class JdkTypeVariable implements TypeVariable {
  readonly kind = "variable";
  readonly name: string;
  readonly owner: JdkClass | JdkMethod;
  readonly #spelledBounds: string;
  #bounds?: readonly JavaType[];

  constructor(owner: JdkClass | JdkMethod, declaration: string) {
    const [name, bounds = "Object"] = declaration.split(":");
    this.owner = owner;
    this.name = name;
    this.#spelledBounds = bounds;
  }

  get bounds(): readonly JavaType[] {
    return (this.#bounds ??= this.#spelledBounds.split("&").map((text) => parseType(text, this.owner)));
  }
}

/** Stands for the permitted subclasses that no program can name, so that a switch over the others is not exhaustive. */
function hiddenSubclass(sealed: JdkClass): ClassSymbol {
  const isInterface = sealed.form === "interface";
  return {
    kind: "class",
    form: "class",
    origin: "jdk",
    nesting: "top",
    name: `${sealed.name}$Hidden`,
    packageName: sealed.packageName,
    binaryName: `${sealed.binaryName}$Hidden`,
    modifiers: parseModifiers(""),
    hasOuterInstance: false,
    typeParameters: [],
    superclass: rawType(isInterface ? sealed.classNamed("Object") : sealed),
    interfaces: isInterface ? [rawType(sealed)] : [],
    permitted: [],
    fields: [],
    methods: [],
    constructors: [],
    memberClasses: [],
    recordComponents: [],
  };
}
