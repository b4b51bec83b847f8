import { classOf } from "../../../core/class-objects.ts";
import { defineClass } from "../../../core/define.ts";
import type { List } from "../../util/List.ts";
import type { Class } from "../Class.ts";
import { IllegalArgumentException } from "../IllegalArgumentException.ts";
import { JavaObject } from "../Object.ts";
import { JavaArray } from "../reflect/Array.ts";
import { canConvert, convert, type Signature, textOf } from "./adapt.ts";
import { WrongMethodTypeException } from "./WrongMethodTypeException.ts";

/** Primitive arguments and results are boxed. */
type Code = (args: unknown[]) => unknown;

export class MethodHandle extends JavaObject {
  private readonly signature: Signature;
  private readonly code: Code;
  private readonly collects: boolean;

  private constructor(signature: Signature, code: Code, collects: boolean) {
    super();
    this.signature = signature;
    this.code = code;
    this.collects = collects;
  }

  static $of(signature: Signature, code: Code, collects: boolean): MethodHandle {
    return new MethodHandle(signature, code, collects);
  }

  isVarargsCollector(): boolean {
    return this.collects;
  }

  asFixedArity(): MethodHandle {
    return this.collects ? new MethodHandle(this.signature, this.code, false) : this;
  }

  bindTo(first: unknown): MethodHandle {
    const [type, ...parameters] = this.signature.parameters;
    if (type?.isPrimitive() ?? true) throw new IllegalArgumentException("no leading reference parameter");
    type.cast(first);
    return new MethodHandle({ ...this.signature, parameters }, (args) => this.code([first, ...args]), false);
  }

  invokeWithArguments_List(args: List<unknown>): unknown {
    return this.invokeWithArguments_ObjectArray([...args]);
  }

  invokeWithArguments_ObjectArray(given: unknown[] | null): unknown {
    const [args, object] = [given ?? [], classOf(JavaObject)];
    return this.$adaptedTo({ parameters: args.map(() => object), result: object })(args);
  }

  /** What `asType` does. */
  $adaptedTo(caller: Signature): Code {
    const { parameters, result } = this.signature;
    const given = caller.parameters;
    const last = parameters.length - 1;
    const passesArray = (): boolean =>
      given.length === parameters.length && parameters[last].isAssignableFrom(given[last]);
    const element =
      this.collects && given.length >= last && !passesArray() ? parameters[last].getComponentType() : null;
    const wanted = element === null ? parameters : given.map((_, i) => (i < last ? parameters[i] : element));
    const fits = given.length === wanted.length && given.every((type, i) => canConvert(type, wanted[i]));
    if (!fits || !canConvert(result, caller.result))
      throw new WrongMethodTypeException(`cannot convert ${this.toString()} to ${textOf(caller)}`);
    return (args) => {
      const values = wanted.map((type, i) => convert(args[i], given[i], type));
      if (element !== null) values.push(arrayFrom(element, values.splice(last)));
      return convert(this.code(values), result, caller.result);
    };
  }

  override toString(): string {
    return `MethodHandle${textOf(this.signature)}`;
  }
}
defineClass(MethodHandle, "java.lang.invoke.MethodHandle");

function arrayFrom(element: Class<unknown>, values: readonly unknown[]): unknown {
  const array = JavaArray.newInstance(element, values.length);
  values.forEach((value, i) => JavaArray.set(array, i, value));
  return array;
}
