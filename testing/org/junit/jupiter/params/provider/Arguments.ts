import {
  ArrayList,
  Arrays,
  defineClass,
  defineInterface,
  JavaInterface,
  JavaObject,
  lambda,
  type JavaIterable,
  type List,
} from "../../../../../../runtime/index.ts";
import { boxed } from "../../../../../support/values.ts";
import { notBlank, notNull } from "../../../platform/commons/preconditions.ts";

export interface Arguments extends JavaObject {
  get(): unknown[];
}
export abstract class Arguments extends JavaInterface {
  static lambda(get: () => unknown[]): Arguments {
    return lambda(Arguments, "get", get);
  }

  static of(...values: unknown[]): Arguments {
    return Arguments.of_ObjectArray(values.map(boxed));
  }

  static of_ObjectArray(values: unknown[]): Arguments {
    notNull(values, "arguments array");
    return Arguments.lambda(() => values);
  }

  static override arguments(...values: unknown[]): Arguments {
    return Arguments.of(...values);
  }

  static from(values: JavaIterable<unknown>): Arguments {
    return Arguments.of(...notNull(values, "arguments"));
  }

  static argumentsFrom(values: JavaIterable<unknown>): Arguments {
    return Arguments.from(values);
  }

  static argumentSet(name: string, ...values: unknown[]): ArgumentsArgumentSet {
    return new ArgumentsArgumentSet(name, values.map(boxed));
  }

  static argumentSetFrom(name: string, values: JavaIterable<unknown>): ArgumentsArgumentSet {
    return Arguments.argumentSet(name, ...notNull(values, "arguments"));
  }

  toList(): List<unknown> {
    return new ArrayList(Arrays.asList_ObjectArray(this.get()));
  }
}
defineInterface(Arguments, "org.junit.jupiter.params.provider.Arguments");

export interface ArgumentsArgumentSet extends Arguments {}
export class ArgumentsArgumentSet extends JavaObject implements Arguments {
  readonly #name: string;
  readonly #values: unknown[];

  constructor(name: string, values: unknown[]) {
    super();
    this.#name = notBlank(name, "name");
    this.#values = values;
  }

  getName(): string {
    return this.#name;
  }

  get(): unknown[] {
    return this.#values;
  }

  override toString(): string {
    return this.#name;
  }
}
defineClass(ArgumentsArgumentSet, "org.junit.jupiter.params.provider.Arguments$ArgumentSet", {
  implements: [Arguments],
});
