import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import {
  ambiguousMethod,
  unknownMethod,
  unsupportedParameter,
  unsupportedResult,
} from "../../diagnostics/compare-method.ts";
import type { StaticMethod } from "../../lower/static-methods.ts";
import { canBeCompared, canBeMade } from "./values.ts";

const MOST_SUGGESTIONS = 10;

const dotted = (name: string): string => name.replaceAll("$", ".");
const fullName = ({ className, name }: StaticMethod): string => dotted(`${className}.${name}`);
const endsWithName = (name: string, end: string): boolean => `.${name}`.endsWith(`.${end}`);
const compact = (types: string): string => types.replace(/\s/g, "").replace("...", "[]");

const shownName = (method: StaticMethod): string => (method.isInFragment ? method.name : fullName(method));

export const signatureOf = (method: StaticMethod): string =>
  `${shownName(method)}(${method.parameters.map(({ type }) => type.text).join(", ")})`;

function hasParameters({ parameters }: StaticMethod, wanted: string): boolean {
  const written = compact(parameters.map(({ type }) => type.text).join());
  return [written, written.replace(/<[^,]*>/g, "")].includes(compact(wanted));
}

/** The overloads that `[package.][Class.]name[(types)]` means. A full name wins over one that leaves a part out. */
export function chooseMethods(all: readonly StaticMethod[], wanted: string): StaticMethod[] | Diagnostic {
  const [, path = wanted, types]: (string | undefined)[] = /^(.*?)\((.*)\)$/.exec(wanted) ?? [];
  const name = dotted(path.trim().replace(/#|::/, "."));
  const exact = all.filter((method) => shownName(method) === name);
  const named = exact.length > 0 ? exact : all.filter((method) => endsWithName(fullName(method), name));
  const chosen = named.filter((method) => types === undefined || hasParameters(method, types));
  if (chosen.length === 0) {
    const alike = all.filter((method) => endsWithName(name, method.name));
    const near = [named, alike].find(({ length }) => length > 0) ?? all;
    return unknownMethod(wanted, near.slice(0, MOST_SUGGESTIONS).map(signatureOf));
  }
  const names = [...new Set(chosen.map(fullName))];
  if (names.length > 1) return ambiguousMethod(name, names);
  for (const method of chosen) {
    const odd = method.parameters.find(({ type }) => !canBeMade(type));
    if (odd) return unsupportedParameter(signatureOf(method), odd.name, odd.type.text, chosen.length > 1);
    if (!canBeCompared(method.result)) return unsupportedResult(signatureOf(method), method.result.text);
  }
  return chosen;
}
