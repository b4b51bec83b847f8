import type { MethodSymbol } from "../check/symbols.ts";
import type { Span } from "../syntax/source.ts";
import type { Diagnostic } from "./diagnostic.ts";

export const waitInPlace = (span: Span, place: string): Diagnostic => ({
  code: "JT4600",
  severity: "warning",
  span,
  message: `This can wait, and ${place} cannot suspend. It blocks the host meanwhile, and fails if it needs a thread that waits in the same way.`,
  hint: "Move it into an ordinary method, or a loop.",
});

export const twinNameTaken = (span: Span, { name }: MethodSymbol): Diagnostic => ({
  code: "JT3700",
  severity: "error",
  span,
  message: `${name} can suspend, which needs the name ${name}$, and another member has that name.`,
  hint: "Rename one of the two.",
});
