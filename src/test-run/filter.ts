/** `--filter`: `CLASS`, `CLASS#METHOD` or `#METHOD`, where `*` stands for any text. */

export interface TestFilter {
  /** Whether a top-level class, or one nested in it, may have a test that is wanted. */
  mayHold(topLevelClass: string): boolean;
  /** `className` is a binary name. Parameters or an index after the method's name are ignored. */
  wants(className: string, methodName: string): boolean;
}

const wildcard = (pattern: string): string => pattern.replace(/[$()+.?[\\\]^{|}]/g, "\\$&").replaceAll("*", ".*");

/** A pattern may leave out the package, or its start, and takes nested classes along. */
const classPattern = (pattern: string): RegExp => new RegExp(`(?:^|\\.)${wildcard(pattern || "*")}(?:$|\\$)`);

/** Each of `lists` holds patterns with commas between them. With none, every test is wanted. */
export function parseFilter(lists: readonly string[]): TestFilter {
  const given = lists.flatMap((list) => list.split(",")).filter((pattern) => pattern.trim() !== "");
  const patterns = (lists.length === 0 ? ["*"] : given).map((pattern) => {
    const [type, method] = pattern.trim().split("#");
    return {
      topLevel: classPattern(type.split("$")[0]),
      type: classPattern(type),
      method: new RegExp(`^${wildcard(method || "*")}(?:$|[([])`),
    };
  });
  return {
    mayHold: (name) => patterns.some(({ topLevel }) => topLevel.test(name)),
    wants: (className, methodName) =>
      patterns.some(({ type, method }) => type.test(className) && method.test(methodName)),
  };
}
