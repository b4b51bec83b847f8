import { defineClass, later } from "../../../core/define.ts";
import type { int } from "../../../core/primitives.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";

function describe(description: string | null, pattern: string | null, index: int): string {
  const message = `${description}${index >= 0 ? ` near index ${index}` : ""}\n${pattern}`;
  if (pattern === null || index < 0 || index >= pattern.length) return message;
  return `${message}\n${pattern.slice(0, index).replace(/[^\t]/g, " ")}^`;
}

export class PatternSyntaxException extends later(() => IllegalArgumentException) {
  private readonly $description: string | null;
  private readonly $pattern: string | null;
  private readonly $index: int;

  constructor(description: string | null, pattern: string | null, index: int) {
    super(describe(description, pattern, index));
    this.$description = description;
    this.$pattern = pattern;
    this.$index = index;
  }

  getIndex(): int {
    return this.$index;
  }

  getDescription(): string {
    return this.$description as string;
  }

  getPattern(): string {
    return this.$pattern as string;
  }
}
defineClass(PatternSyntaxException, "java.util.regex.PatternSyntaxException");
