const words = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

/** Words that Java allows as names and a TypeScript module does not. */
const RESERVED = words(
  `arguments await debugger delete eval export function globalThis in let typeof undefined var with yield`,
);

const RESERVED_FOR_TYPES = words(
  `any as asserts bigint infer intrinsic keyof never number object out readonly string symbol unique unknown`,
);

/** Java's identifiers may hold any currency sign, JavaScript's only `$`. */
function spelled(name: string): string {
  const escape = (character: string): string => `$u${character.codePointAt(0)!.toString(16)}`;
  return name.replace(/^[^\p{ID_Start}$_]|[^\p{ID_Continue}$]/gu, escape);
}

export const safeVariableName = (name: string): string => (RESERVED.has(name) ? `${name}_` : spelled(name));

/** A name for a class or type parameter. */
export const safeName = (name: string): string => (RESERVED_FOR_TYPES.has(name) ? `${name}_` : safeVariableName(name));

/** What the typings of browsers and Node declare in lower case, and a Java programmer might too. */
const HOST_GLOBALS = words(
  `alert atob blur btoa caches close closed confirm console crypto document escape event exports external fetch focus
  frames global history innerHeight innerWidth isFinite isNaN length location module moveBy moveTo name navigator open
  opener orientation origin parent parseFloat parseInt performance print process prompt require screen screenX screenY
  scroll scrollX scrollY self status stop toolbar top toString unescape window`,
);

/** Whether a global script could not declare the name. Hundreds of classes are global, such as `Node` and `URL`. */
export const isHostGlobal = (name: string): boolean =>
  HOST_GLOBALS.has(name) || /^(?:[A-Z]+[a-z]|(?:URL|JSON|CSS)$)/.test(name);
