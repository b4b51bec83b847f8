/** What a program asks of reflection, read from its calls. A call on a class literal asks about that class alone. */
import type { ClassSymbol } from "../../check/symbols.ts";
import type * as java from "../../check/tree.ts";
import { isTestLibrary } from "../../jdk/test-libraries.ts";
import type { Span } from "../../syntax/source.ts";
import { lineageOf, memoized, type SourceSet } from "../facts/source-set.ts";
import { visitMembers } from "../tree/outline.ts";

/** `class` is the modifiers and supertypes, which come with any other kind. */
export const KINDS = ["class", "fields", "methods", "constructors", "components", "classes", "enclosing"] as const;
export type Kind = (typeof KINDS)[number];

/** What all that is described comes with. */
export type Detail = "annotations" | "generics";

interface Request {
  /** Matches `owner.method`. */
  readonly call: RegExp;
  readonly kinds?: readonly Kind[];
  readonly details?: readonly Detail[];
}

const ANY_ELEMENT = String.raw`java\.lang\.(Class|reflect\.(AnnotatedElement|GenericDeclaration))`;
const ANNOTATIONS = String.raw`(get(Declared|Parameter)?Annotation(s|sByType)?|isAnnotationPresent|getDefaultValue)`;
const GENERICS = String.raw`(getGeneric\w+|getTypeParameters|toGenericString|getParameters)`;

const MAKES_UPDATER = /^java\.util\.concurrent\.atomic\.\w+FieldUpdater\.newUpdater$/;

const REQUESTS: readonly Request[] = [
  { call: /^java\.lang\.Class\.(getModifiers|isAnnotation|isSealed)$/, kinds: ["class"] },
  { call: /^java\.lang\.Class\.get(Declared)?Fields?$/, kinds: ["fields"] },
  { call: MAKES_UPDATER, kinds: ["fields"] },
  { call: /^java\.lang\.Class\.get(Declared)?Methods?$/, kinds: ["methods"] },
  { call: /^java\.lang\.Class\.(get(Declared)?Constructors?|newInstance)$/, kinds: ["constructors"] },
  { call: /^java\.lang\.Class\.getRecordComponents$/, kinds: ["components"] },
  { call: /^java\.lang\.Class\.get((Declared)?Classes|PermittedSubclasses)$/, kinds: ["classes"] },
  { call: /^java\.lang\.Class\.getEnclosing(Method|Constructor)$/, kinds: ["enclosing"] },
  { call: new RegExp(`^${ANY_ELEMENT}\\.(${ANNOTATIONS}|${GENERICS})$`), kinds: ["class"] },
  { call: new RegExp(`^java\\.lang\\.(Class|reflect\\.\\w+)\\.${ANNOTATIONS}$`), details: ["annotations"] },
  { call: new RegExp(`^java\\.lang\\.(Class|reflect\\.\\w+)\\.${GENERICS}$`), details: ["generics"] },
];

const MAKES_PROXY = /^java\.lang\.(reflect\.Proxy\.newProxyInstance|invoke\.MethodHandleProxies\.asInterfaceInstance)$/;
const SERIALIZES = /^java\.io\.(Object(In|Out)putStream\.<init>|ObjectStreamClass\.lookup(Any)?)$/;
const OBJECT_STREAM = /^java\.io\.Object(In|Out)putStream$/;

export const isTestAnnotation = ({ form, origin, packageName }: ClassSymbol): boolean =>
  form === "annotation" && origin === "jdk" && isTestLibrary(packageName);

/** All that the patterns above can match. */
const REFLECTIVE_OWNER =
  /^java\.(lang\.(Class$|reflect\.|invoke\.)|io\.Object|util\.concurrent\.atomic\.\w+FieldUpdater$)/;

const reflectiveCodeIn = memoized(({ classes }: java.CompilationUnit) => {
  const calls: (java.Call | java.New)[] = [];
  const testAnnotations: ClassSymbol[] = [];
  for (const { members } of classes) {
    visitMembers(members, ["call", "new", "classLiteral"], (node) => {
      if (node.kind === "call" || node.kind === "new") {
        const { origin, binaryName } = node.method.owner;
        if (origin === "jdk" && REFLECTIVE_OWNER.test(binaryName)) calls.push(node);
      } else if (node.kind === "classLiteral" && node.of.kind === "class" && isTestAnnotation(node.of.symbol))
        testAnnotations.push(node.of.symbol);
    });
  }
  return { calls, testAnnotations };
});

export const demandOf = memoized((set: SourceSet): Demand => new Demand(set));

export class Demand {
  readonly details = new Set<Detail>();
  /** The files that call reflection themselves. */
  readonly callers = new Set<java.CompilationUnit>();
  /** The annotations of test libraries that the program can ask for, since it has their class literals. */
  readonly testAnnotations = new Set<ClassSymbol>();
  /** Each call that asks for a kind, and the class that it asks about if that is known. */
  readonly questions: { readonly span: Span; readonly kind: Kind; readonly about?: ClassSymbol }[] = [];
  writesFields = false;
  private readonly ofAll = new Set<Kind>();
  private readonly ofSome = new Map<ClassSymbol, Set<Kind>>();
  /** Described for unknown users, though no code here asks. */
  private readonly offered = new Set<Kind>();
  private makesProxies = false;
  private serializes = false;

  constructor(set: SourceSet) {
    for (const unit of set.units) {
      if (unit.external?.kind === "library") this.adopt(unit.external.reflects);
      if (unit.describesAll) this.adopt([...KINDS, "annotations", "generics", "setsFields"], this.offered);
      // A library's users may read its annotations.
      if (unit.hasUnknownUsers && unit.classes.some(({ symbol }) => symbol.form === "annotation"))
        this.details.add("annotations");
      for (const { symbol } of unit.classes)
        if (OBJECT_STREAM.test(symbol.superclass?.symbol.binaryName ?? "")) this.noteSerialization(unit);
      const { calls, testAnnotations } = reflectiveCodeIn(unit);
      for (const call of calls) this.note(call, unit);
      for (const symbol of testAnnotations) this.testAnnotations.add(symbol);
    }
    if (this.serializes) for (const { symbol } of set.classes) this.askForSerialForm(symbol);
  }

  /** All that it says of any class but those that `isLeftOut`, as text to compare. */
  summary(isLeftOut: (symbol: ClassSymbol) => boolean): string {
    const asked = [...this.ofSome].filter(([symbol]) => !isLeftOut(symbol));
    return [
      [this.callers.size > 0, this.writesFields, this.makesProxies, this.serializes].join(),
      [...this.details, ...this.ofAll].sort().join(),
      [...this.testAnnotations].map(({ binaryName }) => binaryName).join(),
      ...asked.map(([{ binaryName }, kinds]) => `${binaryName}:${[...kinds].sort().join()}`).sort(),
    ].join(";");
  }

  kindsOf(symbol: ClassSymbol): ReadonlySet<Kind> {
    const kinds = new Set([...this.ofAll, ...this.offered, ...(this.ofSome.get(symbol) ?? [])]);
    const isProxied = this.makesProxies && (symbol.form === "interface" || symbol.form === "annotation");
    if (isProxied || (symbol.form === "annotation" && this.details.has("annotations"))) kinds.add("methods");
    if (symbol.form === "record" && kinds.has("components")) kinds.add("methods");
    return kinds.size > 0 ? kinds.add("class") : kinds;
  }

  /** What the program may ask of any class, in the words of a manifest. */
  onAll(): string[] {
    const flags = { proxies: this.makesProxies, serialization: this.serializes, setsFields: this.writesFields };
    const raised = Object.entries(flags).flatMap(([word, isSet]) => (isSet ? word : []));
    return this.ofAll.size > 0 || this.makesProxies ? [...this.ofAll, ...this.details, ...raised].sort() : [];
  }

  private adopt(words: readonly string[], kinds: Set<Kind> = this.ofAll): void {
    for (const kind of KINDS) if (words.includes(kind)) kinds.add(kind);
    for (const detail of ["annotations", "generics"] as const) if (words.includes(detail)) this.details.add(detail);
    this.makesProxies ||= words.includes("proxies");
    this.serializes ||= words.includes("serialization");
    this.writesFields ||= words.includes("setsFields");
  }

  private note(call: java.Call | java.New, unit: java.CompilationUnit): void {
    const name = `${call.method.owner.binaryName}.${call.method.name}`;
    if (/^java\.lang\.reflect\.Field\.set(?!Accessible)/.test(name)) this.writesFields = true;
    if (SERIALIZES.test(name)) {
      this.noteSerialization(unit);
      this.questions.push({ span: call.span, kind: "fields" });
    }
    if (MAKES_PROXY.test(name)) {
      this.makesProxies = true;
      this.callers.add(unit);
    }
    for (const { kinds = [], details = [] } of REQUESTS.filter((request) => request.call.test(name))) {
      this.callers.add(unit);
      for (const detail of details) this.details.add(detail);
      const target = call.kind !== "call" ? undefined : MAKES_UPDATER.test(name) ? call.args[0] : call.target;
      for (const kind of kinds) {
        const about = target?.kind === "classLiteral" && target.of.kind === "class" ? target.of.symbol : undefined;
        this.questions.push({ span: call.span, kind, about });
        if (about) this.askOf(about, kind);
        else this.ofAll.add(kind);
      }
    }
  }

  private noteSerialization(unit: java.CompilationUnit): void {
    this.serializes = this.writesFields = true;
    this.callers.add(unit);
    // The descriptor of an array depends on whether its element class is public.
    this.ofAll.add("class");
  }

  private askForSerialForm(symbol: ClassSymbol): void {
    const ancestors = lineageOf(symbol).map(({ binaryName }) => binaryName);
    if (!ancestors.includes("java.io.Serializable") || ancestors.includes("java.lang.Enum")) return;
    for (const kind of ["fields", "methods", "constructors"] as const) this.askOf(symbol, kind);
  }

  /** An answer draws on the supertypes, and on the classes around and inside. */
  private askOf(symbol: ClassSymbol, kind: Kind): void {
    const add = (each: ClassSymbol, wanted: Kind): void =>
      void this.ofSome.set(each, (this.ofSome.get(each) ?? new Set<Kind>()).add(wanted));
    for (const ancestor of lineageOf(symbol)) {
      add(ancestor, kind);
      for (let outer = ancestor.enclosingClass; outer; outer = outer.enclosingClass) add(outer, "class");
      if (kind === "classes") for (const member of ancestor.memberClasses) add(member, "class");
    }
  }
}
