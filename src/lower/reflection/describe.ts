/** Describes classes in the format of the runtime's `descriptions.ts`. */
import * as annotated from "../../check/runtime-annotations.ts";
import type { ClassSymbol, Constant, FieldSymbol, MethodSymbol } from "../../check/symbols.ts";
import { erase } from "../../check/types.ts";
import type { MemberNames } from "../facts/member-names.ts";
import type { SourceSet } from "../facts/source-set.ts";
import { tagName } from "../translate/constructor-tags.ts";
import { erasedName } from "../tree/build.ts";
import { isInterface, isStatic } from "../tree/queries.ts";
import { isTestAnnotation, type Demand, type Kind } from "./demand.ts";
import { keptModifiers, SignatureWriter, words } from "./signatures.ts";
import { bridgesOf, capturedFields, implicitParameters, type Bridge } from "./synthetic-members.ts";

/** An export of the runtime. */
export class RuntimeValue {
  readonly name: string;

  constructor(name: string) {
    this.name = name;
  }
}

export type Data = Constant | RuntimeValue | readonly Data[] | Properties;

/** One that is undefined is left out. */
export interface Properties {
  readonly [name: string]: Data | undefined;
}

const nonEmpty = <T>(list: readonly T[]): readonly T[] | undefined => (list.length > 0 ? list : undefined);

function member(declaration: string, details: Properties): Data {
  return Object.values(details).some((value) => value !== undefined) ? [declaration, details] : declaration;
}

export class Describer {
  readonly writer: SignatureWriter;
  private readonly set: SourceSet;
  private readonly names: MemberNames;
  private readonly demand: Demand;

  constructor(set: SourceSet, names: MemberNames, demand: Demand) {
    this.set = set;
    this.names = names;
    this.demand = demand;
    this.writer = new SignatureWriter(demand.details.has("generics"));
  }

  ofClass(symbol: ClassSymbol, kinds: ReadonlySet<Kind>): Properties {
    const { writer, set } = this;
    const asked = <T>(kind: Kind, describe: () => T): T | undefined => (kinds.has(kind) ? describe() : undefined);
    const isJdk = symbol.origin === "jdk";
    const isGeneric = this.demand.details.has("generics");
    const supertypes = [...(symbol.superclass ? [symbol.superclass] : []), ...symbol.interfaces];
    // The runtime knows the erased supertypes of a translated class.
    const listsSupertypes = isJdk || (isGeneric && supertypes.some(({ args, outer }) => args.length > 0 || outer));
    const enclosing =
      symbol.enclosingClass?.isFragment || symbol.nesting === "member" ? undefined : symbol.enclosingMethod;
    return {
      modifiers: words(...this.classModifiers(symbol)),
      partial: isJdk || undefined,
      typeParameters: writer.typeParameters(symbol.typeParameters) || undefined,
      superclass: listsSupertypes && symbol.superclass ? writer.type(symbol.superclass) : undefined,
      interfaces: listsSupertypes ? symbol.interfaces.map((type) => writer.type(type)) : undefined,
      permits: symbol.modifiers.has("sealed")
        ? symbol.permitted.map((each) => (kinds.has("classes") ? writer.name(each) : each.binaryName))
        : undefined,
      annotations: this.annotations(() => annotated.annotationsOfClass(symbol)),
      enclosedBy: enclosing && (isGeneric || kinds.has("enclosing")) ? this.ofExecutable(enclosing) : undefined,
      components:
        symbol.form === "record"
          ? asked("components", () => symbol.recordComponents.map((each) => this.ofComponent(each)))
          : undefined,
      fields: asked("fields", () => [...symbol.fields.map((each) => this.ofField(each)), ...this.addedFields(symbol)]),
      constructors: asked("constructors", () => symbol.constructors.map((each) => this.ofExecutable(each))),
      methods: asked("methods", () => [
        ...symbol.methods.map((each) => this.ofExecutable(each)),
        ...bridgesOf(symbol, set).map((each) => this.ofBridge(each)),
        ...(symbol.form === "enum" && !isJdk
          ? [member(`private static #synthetic ${symbol.binaryName}[] $values()`, { key: "values" })]
          : []),
      ]),
      classes: asked("classes", () => symbol.memberClasses.map((each) => writer.name(each))),
    };
  }

  private classModifiers(symbol: ClassSymbol): (string | false)[] {
    if (symbol.superclass?.symbol.form === "enum") return ["final", "#enum"];
    const isAbstract = isInterface(symbol) || (symbol.form === "enum" && this.inheritsAbstractMethod(symbol));
    return [
      ...keptModifiers(isAbstract ? new Set([...symbol.modifiers, "abstract"]) : symbol.modifiers),
      isInterface(symbol) && "interface",
      symbol.form === "annotation" && "#annotation",
      symbol.form === "enum" && "#enum",
    ];
  }

  private inheritsAbstractMethod(symbol: ClassSymbol): boolean {
    const { set } = this;
    const inherited = [...set.inheritedMethods(symbol).values()].flat();
    const covered = new Set([
      ...[...symbol.methods, ...inherited].flatMap(set.overriddenBy),
      ...set.inheritedImplementations(symbol).map(([, wanted]) => wanted),
    ]);
    return inherited.some((method) => method.modifiers.has("abstract") && !covered.has(method));
  }

  private ofField(field: FieldSymbol): Data {
    const isJdk = field.owner.origin === "jdk";
    const key = isJdk ? this.set.runtime.findField(field)?.name : this.names.ofField(field);
    const modifiers = [...keptModifiers(field.modifiers), field.isEnumConstant && "#enum"];
    return member(words(...modifiers, this.writer.type(field.type), field.name), {
      key: key === field.name ? undefined : key,
      missing: key === undefined || undefined,
      annotations: this.annotations(() => annotated.annotationsOfField(field, "FIELD")),
    });
  }

  private addedFields(symbol: ClassSymbol): Data[] {
    if (symbol.form === "enum" && symbol.origin === "source")
      return [`private static final #synthetic ${symbol.binaryName}[] $VALUES`];
    return capturedFields(symbol, this.set).map(([name, holder]) =>
      member(`final #synthetic ${this.writer.type(erase(holder.type))} ${name}`, { key: this.names.ofField(holder) }),
    );
  }

  private ofComponent(component: FieldSymbol): Data {
    return member(`${this.writer.type(component.type)} ${component.name}`, {
      annotations: this.annotations(() => annotated.annotationsOfField(component, "RECORD_COMPONENT")),
    });
  }

  private ofExecutable(method: MethodSymbol): Data {
    const modifiers = [...keptModifiers(method.modifiers), ...(method.isVarargs ? ["#varargs"] : [])];
    const { typeParameters, returnType, name, parameterTypes, thrownTypes, owner } = method;
    const signature = { modifiers, typeParameters, returnType, name, parameterTypes, thrownTypes };
    if (name !== "<init>" || owner.origin === "jdk")
      return member(this.writer.method(signature), this.detailsOf(method));

    const { before, after, order } = implicitParameters(method, this.set);
    const all = [...before, ...parameterTypes, ...after.map(erase)];
    const isCanonical =
      owner.form === "record" &&
      parameterTypes.map(erasedName).join() === owner.recordComponents.map(({ type }) => erasedName(type)).join();
    const isConstantBody = owner.superclass?.symbol.form === "enum";
    return member(
      this.writer.method({ ...signature, modifiers: isConstantBody ? ["private"] : modifiers, parameterTypes: all }),
      {
        tag: tagName(method),
        missing: !order || undefined,
        order: order && (order.length !== all.length || order.some((index, i) => index !== i)) ? order : undefined,
        implicit: all.length > parameterTypes.length ? [before.length, after.length] : undefined,
        parameterNames: isCanonical ? owner.recordComponents.map((each) => each.name) : undefined,
        ...this.annotationsOf(method),
      },
    );
  }

  private ofBridge({ declared, target }: Bridge): Data {
    const access = keptModifiers(target.modifiers).filter((each) => each === "public" || each === "protected");
    const casts = target.parameterTypes.map((type) => this.writer.type(erase(type)));
    const parameterTypes = declared.parameterTypes.map(erase);
    const isVarargs = target.isVarargs && parameterTypes.at(-1)?.kind === "array";
    const declaration = this.writer.method({
      modifiers: [...access, "#bridge", "#synthetic", ...(isVarargs ? ["#varargs"] : [])],
      typeParameters: [],
      returnType: erase(declared.returnType),
      name: declared.name,
      parameterTypes,
      thrownTypes: declared.thrownTypes.map(erase),
    });
    const needsCasts = parameterTypes.some((type, i) => this.writer.type(type) !== casts[i]);
    return member(declaration, { ...this.detailsOf(target), casts: needsCasts ? casts : undefined });
  }

  private detailsOf(method: MethodSymbol): Properties {
    if (method.owner.origin === "jdk") return this.runtimeDetailsOf(method);
    const [key] = this.names.ofMethod(method);
    const value = this.demand.details.has("annotations") ? annotated.defaultValueOf(method) : undefined;
    return {
      key: key === method.name ? undefined : key,
      ...this.annotationsOf(method),
      default: value && this.ofValue(value),
    };
  }

  private runtimeDetailsOf(method: MethodSymbol): Properties {
    const { runtime } = this.set;
    const mayTakeString = /^java\.lang\.(String|CharSequence|Comparable)$/.test(method.owner.binaryName);
    const found = (mayTakeString && !isStatic(method) && runtime.findFunction(method)) || runtime.findMethod(method);
    if (!found) return { missing: true };
    // `String.join` takes its elements as one array too.
    const rest = (found.takesRest && !found.arrayFormName && method.name !== "join") || undefined;
    const name = found.arrayFormName ?? found.name;
    if (found.form === "function") return { run: new RuntimeValue(name), rest };
    return { key: found.form === "constructor" || name === method.name ? undefined : name, rest };
  }

  private annotationsOf(method: MethodSymbol): Properties {
    const parameters = this.demand.details.has("annotations") ? annotated.annotationsOfParameters(method) : [];
    return {
      annotations: this.annotations(() => annotated.annotationsOfMethod(method)),
      parameterAnnotations: parameters.some((list) => list.length > 0)
        ? parameters.map((list) => list.map((each) => this.ofValue(each)))
        : undefined,
    };
  }

  private annotations(find: () => readonly annotated.AnnotationValue[]): Data | undefined {
    const { details, testAnnotations } = this.demand;
    if (!details.has("annotations")) return undefined;
    const sought = find().filter(({ symbol }) => !isTestAnnotation(symbol) || testAnnotations.has(symbol));
    return nonEmpty(sought.map((each) => this.ofValue(each)));
  }

  private ofValue(value: annotated.ElementValue): Data {
    if (value.kind === "elements") return value.elements.map((each) => this.ofValue(each));
    if (value.kind === "annotation") {
      const values = nonEmpty([...value.values].map(([name, each]) => [name, this.ofValue(each)] as const));
      return { type: this.writer.name(value.symbol), values: values && Object.fromEntries(values) };
    }
    if (value.kind === "classLiteral") return this.writer.type(erase(value.of));
    return value.constant ?? (value.kind === "field" ? value.symbol.name : "");
  }
}
