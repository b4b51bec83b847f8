import { defineClass } from "../../../core/define.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { int } from "../../../core/primitives.ts";
import { Serializable } from "../../io/Serializable.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { Integer } from "../../lang/Integer.ts";
import { JavaObject } from "../../lang/Object.ts";

const STANDARD_BUNDLE = "sun.util.logging.resources.logging";

/** Every level made so far, oldest first. */
const knownLevels: Level[] = [];

export class Level extends JavaObject {
  static readonly OFF: Level = new Level("OFF", 0x7fffffff, STANDARD_BUNDLE);
  static readonly SEVERE: Level = new Level("SEVERE", 1000, STANDARD_BUNDLE);
  static readonly WARNING: Level = new Level("WARNING", 900, STANDARD_BUNDLE);
  static readonly INFO: Level = new Level("INFO", 800, STANDARD_BUNDLE);
  static readonly CONFIG: Level = new Level("CONFIG", 700, STANDARD_BUNDLE);
  static readonly FINE: Level = new Level("FINE", 500, STANDARD_BUNDLE);
  static readonly FINER: Level = new Level("FINER", 400, STANDARD_BUNDLE);
  static readonly FINEST: Level = new Level("FINEST", 300, STANDARD_BUNDLE);
  static readonly ALL: Level = new Level("ALL", -0x80000000, STANDARD_BUNDLE);

  private readonly $name: string;
  private readonly $value: int;
  private readonly $bundleName: string | null;

  constructor(name: string, value: int, resourceBundleName: string | null = null) {
    super();
    this.$name = nonNull(name);
    this.$value = value;
    this.$bundleName = resourceBundleName;
    knownLevels.push(this);
  }

  static parse(name: string): Level {
    nonNull(name);
    const named = knownLevels.find((level) => level.$name === name);
    if (named !== undefined) return named;
    const value = levelNumber(name);
    return knownLevels.find((level) => level.$value === value) ?? new Level(name, value);
  }

  getName(): string {
    return this.$name;
  }

  getLocalizedName(): string {
    return this.$name;
  }

  getResourceBundleName(): string | null {
    return this.$bundleName;
  }

  intValue(): int {
    return this.$value;
  }

  override equals(other: unknown): boolean {
    return other instanceof Level && other.$value === this.$value;
  }

  override hashCode(): int {
    return this.$value;
  }

  override toString(): string {
    return this.$name;
  }

  /** Whether this level, as a threshold, lets a message of the given level through. */
  $admits(level: Level): boolean {
    return level.$value >= this.$value && this.$value !== Level.OFF.$value;
  }
}
defineClass(Level, "java.util.logging.Level", { implements: [Serializable] });

function levelNumber(text: string): int {
  try {
    return Integer.parseInt(text);
  } catch {
    throw new IllegalArgumentException(`Bad level "${text}"`);
  }
}
