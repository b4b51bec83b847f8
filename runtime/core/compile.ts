/**
 * Runs a function body with these variables in scope. Code that many classes share is megamorphic, and several times
 * slower than code that each has to itself. Gives undefined where a content security policy forbids compiling any.
 */
export function runCompiled<T>(body: string, scope: Readonly<Record<string, unknown>>): T | undefined {
  try {
    return new Function(...Object.keys(scope), body)(...Object.values(scope)) as T;
  } catch (error) {
    if (error instanceof EvalError) return undefined;
    throw error;
  }
}
