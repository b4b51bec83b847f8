// Finds the fields, methods and constructors of a class, as the Javadoc of `Class` orders it.
import { arrayOf } from "../../../core/arrays.ts";
import { nonNull } from "../../../core/nulls.ts";
import { reflect, unknownToReflection } from "../../../core/reflection.ts";
import type { Class } from "../Class.ts";
import { IllegalAccessException } from "../IllegalAccessException.ts";
import { InstantiationException } from "../InstantiationException.ts";
import { NoSuchFieldException } from "../NoSuchFieldException.ts";
import { NoSuchMethodException } from "../NoSuchMethodException.ts";
import type { ClassModel } from "./class-model.ts";
import { Constructor } from "./Constructor.ts";
import { Flag } from "./declarations.ts";
import { Field } from "./Field.ts";
import { InvocationTargetException } from "./InvocationTargetException.ts";
import { MemberModel } from "./member-model.ts";
import { Method } from "./Method.ts";
import { RecordComponent } from "./RecordComponent.ts";

type Kind = "fields" | "methods" | "constructors" | "components";
type Reach = "declared" | "public";
export type ParameterTypes = readonly (Class<unknown> | null)[] | null;

/** Each result is a new object, with an `accessible` flag of its own. */
export class ClassMembers {
  private readonly owner: ClassModel;
  private readonly lists = new Map<Kind, readonly MemberModel[]>();
  private inheritedMethods: readonly MemberModel[] | undefined;
  private enclosingMember: MemberModel | undefined;

  constructor(owner: ClassModel) {
    this.owner = owner;
  }

  fields(reach: Reach): Field[] {
    const found = reach === "public" ? this.publicFields() : this.all("fields");
    return arrayOf<Field>(Field, found.map(Field.$of));
  }

  field(reach: Reach, name: string): Field {
    nonNull(name);
    const found = this.search("fields", reach, (field) => field.name === name).at(0);
    if (found === undefined) throw new NoSuchFieldException(name);
    return Field.$of(found);
  }

  methods(reach: Reach): Method[] {
    const found = reach === "public" ? this.publicMethods() : this.all("methods");
    return arrayOf<Method>(Method, found.map(Method.$of));
  }

  /** Of several that differ only in their result, the one with the most specific. */
  method(reach: Reach, name: string, types: ParameterTypes): Method {
    nonNull(name);
    const found = this.search("methods", reach, (method) => method.name === name && method.takes(types ?? []));
    if (found.length === 0) throw this.noSuchMethod(name, types);
    return Method.$of(found.reduce((a, b) => (a.type !== b.type && a.type.isAssignableFrom(b.type) ? b : a)));
  }

  constructors<T>(reach: Reach): Constructor<T>[] {
    const found = reach === "public" ? this.ownPublic("constructors") : this.all("constructors");
    return arrayOf<Constructor<T>>(Constructor, found.map(Constructor.$of<T>));
  }

  constructorTaking<T>(reach: Reach, types: ParameterTypes): Constructor<T> {
    const found = this.search("constructors", reach, (each) => each.takes(types ?? [])).at(0);
    if (found === undefined) throw this.noSuchMethod("<init>", types);
    return Constructor.$of(found);
  }

  /** What `Class.newInstance` does. `caller` is as in `accessFrom`. */
  instantiate<T>(caller: string | undefined): T {
    const { type } = this.owner;
    if (type.getName() === "java.lang.Class")
      throw new IllegalAccessException("Can not call newInstance() on the Class for java.lang.Class");
    try {
      const constructor = this.constructorTaking<T>("declared", []);
      constructor.$caller = caller;
      return constructor.newInstance();
    } catch (thrown) {
      if (thrown instanceof NoSuchMethodException) throw new InstantiationException(type.getName()).initCause(thrown);
      throw thrown instanceof InvocationTargetException ? thrown.getCause() : thrown;
    }
  }

  components(): RecordComponent[] {
    return arrayOf<RecordComponent>(RecordComponent, this.known("components").map(RecordComponent.$of));
  }

  enclosing(): Method | Constructor<unknown> | undefined {
    const { description, type } = this.owner;
    if (description.enclosedBy === undefined) return undefined;
    const outer = reflect((type.getEnclosingClass() as Class<unknown>).$info);
    const member = (this.enclosingMember ??= new MemberModel(outer, description.enclosedBy));
    return member.name === "new" ? Constructor.$of(member) : Method.$of(member);
  }

  /** Of a JDK class, these are only the public and protected ones. */
  known(kind: Kind): readonly MemberModel[] {
    let list = this.lists.get(kind);
    if (list === undefined) {
      const described = this.owner.description[kind] ?? unknownToReflection(kind, this.owner.type.getName());
      this.lists.set(kind, (list = described.map((each) => new MemberModel(this.owner, each))));
    }
    return list;
  }

  /** What an interface can hide, no other class could use. */
  private all(kind: Kind): readonly MemberModel[] {
    const { description, type } = this.owner;
    if (description.partial && !type.isInterface()) unknownToReflection(`private ${kind}`, type.getName());
    return this.known(kind);
  }

  private search(kind: Kind, reach: Reach, isSought: (member: MemberModel) => boolean): MemberModel[] {
    if (reach === "declared")
      return (this.known(kind).some(isSought) ? this.known(kind) : this.all(kind)).filter(isSought);
    if (kind === "constructors") return this.ownPublic(kind).filter(isSought);
    const own = this.ownPublic(kind).filter(isSought);
    return own.length > 0 ? own : (kind === "fields" ? this.publicFields() : this.publicMethods()).filter(isSought);
  }

  private ownPublic(kind: Kind): MemberModel[] {
    return this.known(kind).filter((member) => member.has(Flag.public));
  }

  private above(): ClassMembers[] {
    return this.owner.supertypes().map((type) => reflect(type.$info).members);
  }

  /** Those of interfaces come before those of the superclass. */
  private publicFields(): MemberModel[] {
    const rank = ({ owner }: ClassMembers): number => (owner.type.isInterface() ? 0 : 1);
    const above = this.above().sort((a, b) => rank(a) - rank(b));
    return [...new Set([...this.ownPublic("fields"), ...above.flatMap((each) => each.publicFields())])];
  }

  publicMethods(): readonly MemberModel[] {
    if (this.inheritedMethods !== undefined) return this.inheritedMethods;
    const inherited = this.above()
      .flatMap((each) => each.publicMethods())
      .filter((method) => !(method.has(Flag.static) && method.owner.type.isInterface()));
    const bySignature = new Map<string, MemberModel[]>();
    for (const method of [...this.ownPublic("methods"), ...inherited]) {
      const signature = `${method.type.getName()} ${method.signature}`;
      const rivals = bySignature.get(signature) ?? [];
      if (rivals.some((rival) => isAsSpecific(rival, method))) continue;
      bySignature.set(signature, [...rivals.filter((rival) => !isAsSpecific(method, rival)), method]);
    }
    return (this.inheritedMethods = [...bySignature.values()].flat());
  }

  private noSuchMethod(name: string, types: ParameterTypes): NoSuchMethodException {
    const listed = (types ?? []).map((type) => type?.getName() ?? "null").join(",");
    return new NoSuchMethodException(`${this.owner.type.getName()}.${name}(${listed})`);
  }
}

function isAsSpecific({ owner: a }: MemberModel, { owner: b }: MemberModel): boolean {
  return a.type.isInterface() === b.type.isInterface() ? descendsFrom(a, b) : b.type.isInterface();
}

function descendsFrom(heir: ClassModel, ancestor: ClassModel): boolean {
  return heir === ancestor || heir.supertypes().some((type) => descendsFrom(reflect(type.$info), ancestor));
}
