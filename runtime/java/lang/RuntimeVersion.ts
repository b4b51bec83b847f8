import { cast } from "../../core/casts.ts";
import { defineClass } from "../../core/define.ts";
import { stringHashCode } from "../../core/identity.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int } from "../../core/primitives.ts";
import { List } from "../util/List.ts";
import { Optional } from "../util/Optional.ts";
import { Comparable, compareTo } from "./Comparable.ts";
import { IllegalArgumentException } from "./IllegalArgumentException.ts";
import { parseInt32 } from "./integer-text.ts";
import { Integer } from "./Integer.ts";
import { JavaObject } from "./Object.ts";

const FORMAT = /^([1-9]\d*(?:(?:\.0)*\.[1-9]\d*)*)(?:-([a-z\d]+))?(?:(\+)(0|[1-9]\d*)?)?(?:-([-a-z\d.]+))?$/i;

export class RuntimeVersion extends JavaObject implements Comparable<RuntimeVersion> {
  private readonly text: string;
  private readonly numbers: readonly int[];
  private readonly preRelease: string | undefined;
  private readonly buildNumber: int | undefined;
  private readonly information: string | undefined;

  private constructor(text: string) {
    super();
    const match = FORMAT.exec(nonNull(text));
    if (match === null) throw new IllegalArgumentException(`Invalid version string: '${text}'`);
    const [, numbers, preRelease, plus, build, information] = match;
    if (build === undefined && plus !== undefined && (information === undefined || preRelease !== undefined)) {
      throw new IllegalArgumentException(
        information === undefined
          ? `'+' found with neither build or optional components: '${text}'`
          : `'+' found with pre-release and optional components:'${text}'`,
      );
    }
    if (plus === undefined && preRelease === undefined && information !== undefined) {
      throw new IllegalArgumentException(
        `optional component must be preceded by a pre-release component or '+': '${text}'`,
      );
    }
    this.text = text;
    this.numbers = numbers.split(".").map((digits) => parseInt32(digits, 10));
    this.preRelease = preRelease;
    this.buildNumber = build === undefined ? undefined : parseInt32(build, 10);
    this.information = information;
  }

  static parse(text: string): RuntimeVersion {
    return new RuntimeVersion(text);
  }

  feature(): int {
    return this.numbers[0];
  }

  interim(): int {
    return this.numbers[1] ?? 0;
  }

  update(): int {
    return this.numbers[2] ?? 0;
  }

  patch(): int {
    return this.numbers[3] ?? 0;
  }

  major(): int {
    return this.feature();
  }

  minor(): int {
    return this.interim();
  }

  security(): int {
    return this.update();
  }

  version(): List<Integer> {
    return List.of(...this.numbers.map((number) => Integer.valueOf(number)));
  }

  pre(): Optional<string> {
    return Optional.ofNullable(this.preRelease ?? null);
  }

  build(): Optional<Integer> {
    return Optional.ofNullable(this.buildNumber === undefined ? null : Integer.valueOf(this.buildNumber));
  }

  optional(): Optional<string> {
    return Optional.ofNullable(this.information ?? null);
  }

  compareTo(other: RuntimeVersion): int {
    return this.compareToIgnoreOptional(other) || compareTo(this.information ?? "", other.information ?? "");
  }

  compareToIgnoreOptional(other: RuntimeVersion): int {
    const { numbers } = cast(other, RuntimeVersion);
    const index = this.numbers.findIndex((number, i) => i < numbers.length && number !== numbers[i]);
    return (
      (index < 0 ? this.numbers.length - numbers.length : this.numbers[index] - numbers[index]) ||
      comparePreReleases(this.preRelease, other.preRelease) ||
      Math.sign((this.buildNumber ?? -1) - (other.buildNumber ?? -1))
    );
  }

  equalsIgnoreOptional(other: unknown): boolean {
    return other instanceof RuntimeVersion && this.compareToIgnoreOptional(other) === 0;
  }

  override equals(other: unknown): boolean {
    return other instanceof RuntimeVersion && other.text === this.text;
  }

  override hashCode(): int {
    return stringHashCode(this.text);
  }

  override toString(): string {
    return this.text;
  }
}
defineClass(RuntimeVersion, "java.lang.Runtime$Version", { implements: [Comparable] });

/** Numbers come first, then words, and last the release itself. */
function comparePreReleases(left: string | undefined, right: string | undefined): int {
  if (left === undefined || right === undefined) return Number(left === undefined) - Number(right === undefined);
  const [isLeftNumber, isRightNumber] = [/^\d+$/.test(left), /^\d+$/.test(right)];
  if (isLeftNumber && isRightNumber) return Math.sign(Number(BigInt(left) - BigInt(right)));
  return Number(isRightNumber) - Number(isLeftNumber) || compareTo(left, right);
}
