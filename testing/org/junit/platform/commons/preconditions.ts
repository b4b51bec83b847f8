import { isBlank } from "../../../../support/text.ts";
import { PreconditionViolationException } from "./PreconditionViolationException.ts";

export function notNull<T>(value: T | null, name: string): T {
  if (value === null) throw new PreconditionViolationException(`${name} must not be null`);
  return value;
}

export function notBlank(text: string, name: string): string {
  if (isBlank(text)) throw new PreconditionViolationException(`${name} must not be null or blank`);
  return text;
}
