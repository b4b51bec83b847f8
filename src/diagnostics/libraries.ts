/** Libraries and mappings. */
import type { ClassSymbol, MethodSymbol } from "../check/symbols.ts";
import type { Span } from "../syntax/source.ts";
import type { Diagnostic } from "./diagnostic.ts";
import { describe } from "./translation.ts";

export const clashingLibraryNames = (span: Span, name: string, first: string, second: string): Diagnostic => ({
  code: "JT3600",
  severity: "error",
  span,
  message: `This inherits ${first} and ${second}, which are both named ${name} in TypeScript.`,
  hint: "A library's names are fixed. Hold one of the supertypes in a field, or translate both from source in one build.",
});

export const undescribedLibraryClass = (span: Span, symbol: ClassSymbol, library: string): Diagnostic => ({
  code: "JT3601",
  severity: "error",
  span,
  message: `The library ${library} does not describe this part of ${describe(symbol)} to reflection.`,
  hint: 'Build the library with "library": { "reflection": true }.',
});

export const reflectionMayMeetLibrary = (span: Span, library: string): Diagnostic => ({
  code: "JT3602",
  severity: "warning",
  span,
  message: `This reflection throws for a class of the library ${library}, which does not describe what it asks for.`,
  hint: 'If such a class can arrive here, build the library with "library": { "reflection": true }.',
});

export const nullAgainstLibrary = (span: Span, given: MethodSymbol, wanted: MethodSymbol): Diagnostic => ({
  code: "JT3603",
  severity: "warning",
  span,
  message: `This fails tsc --strict, since ${describe(given)} may return null and the type of ${describe(wanted)} has none.`,
  hint: "It runs as in Java. Mark the library's method @Nullable, or do not join the two.",
});

export const missingLibrary = (name: string, neededBy?: string): Diagnostic => ({
  code: "JT5220",
  severity: "error",
  message: `The library ${name}${neededBy ? `, which ${neededBy} needs,` : ""} has no javats.library.json in reach.`,
  hint: 'Install and build it first, and list "./javats.library.json" in the "exports" of its package.json.',
});

export const damagedManifest = (path: string, reason: string): Diagnostic => ({
  code: "JT5221",
  severity: "error",
  message: `${path} is not a library's manifest: ${reason}.`,
  hint: "Build or install the library again.",
});

export const newerManifest = (path: string, version: number, known: number): Diagnostic => ({
  code: "JT5222",
  severity: "error",
  message: `${path} has format ${version}, and this javats reads formats up to ${known}.`,
  hint: "Upgrade javats.",
});

export const classDeclaredTwice = (name: string, library: string, other: string, span?: Span): Diagnostic => ({
  code: "JT5223",
  severity: "error",
  span,
  message: `Both the library ${library} and ${other} declare ${name}.`,
  hint: "Exclude the sources of a library that you build against, and keep each class in one library.",
});

export const unnamedLibrary = (): Diagnostic => ({
  code: "JT5224",
  severity: "error",
  message: "The library has no name for its users to import it by.",
  hint: 'Give the package.json beside the configuration a name, or write "library": { "name": "my-package" }.',
});

export const idleMapping = (key: string): Diagnostic => ({
  code: "JT5226",
  severity: "warning",
  message: `The mapping of ${key} matches no ${key.includes("#") ? "native method" : "top-level class"} in the sources or the source path.`,
  hint: "The Java declaration gives the types. Correct the name, or add a Java file that declares what you use.",
});

export const conflictingVersions = (name: string, first: string, second: string): Diagnostic => ({
  code: "JT5227",
  severity: "error",
  message: `${first} and ${second} are different builds of the library ${name}.`,
  hint: "A program has one class of each name. Install one version of the library.",
});

export const unloadableModule = (module: string, reason: string): Diagnostic => ({
  code: "JT5225",
  severity: "error",
  message: `The program imports ${module}, which cannot be loaded: ${reason}.`,
  hint: 'Check the mapping or the "exports" of the library, and install what it names.',
});
