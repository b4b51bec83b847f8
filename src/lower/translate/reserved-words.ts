/** Words that Java allows as names and a TypeScript module does not, as a variable or as a type. */
const RESERVED: ReadonlySet<string> = new Set(
  `arguments await debugger delete eval export function globalThis in let typeof undefined var with yield
   any bigint never number object string symbol unknown`.split(/\s+/),
);

const TYPE_ONLY: ReadonlySet<string> = new Set("any bigint never number object string symbol unknown".split(" "));

/** A name for a class or type parameter. */
export const safeName = (name: string): string => (RESERVED.has(name) ? `${name}_` : name);

export const safeVariableName = (name: string): string => (TYPE_ONLY.has(name) ? name : safeName(name));
