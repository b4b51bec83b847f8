/** `--filter`: `CLASS`, `CLASS#METHOD` or `#METHOD`, where `*` stands for any text. A leading `!` leaves tests out. */

export interface TestFilter {
  /** Whether a top-level class, or one nested in it, may have a test that is wanted. */
  mayHold(topLevelClass: string): boolean;
  /** `className` is a binary name. Parameters or an index after the method's name are ignored. */
  wants(className: string, methodName: string): boolean;
}

const wildcard = (pattern: string): string => pattern.replace(/[$()+.?[\\\]^{|}]/g, "\\$&").replaceAll("*", ".*");

/** A pattern may leave out the package, or its start, and takes nested classes along. */
const classPattern = (pattern: string): RegExp => new RegExp(`(?:^|\\.)${wildcard(pattern || "*")}(?:$|\\$)`);

function parsePattern(pattern: string): TestFilter {
  const [type, method] = pattern.split("#");
  const topLevel = classPattern(type.split("$")[0]);
  const classes = classPattern(type);
  const methods = new RegExp(`^${wildcard(method || "*")}(?:$|[([])`);
  return {
    mayHold: (name) => topLevel.test(name),
    wants: (className, methodName) => classes.test(className) && methods.test(methodName),
  };
}

/** Each of `lists` holds patterns with commas between them. With none, every test is wanted. */
export function parseFilter(lists: readonly string[]): TestFilter {
  const given = lists.flatMap((list) => list.split(",").map((pattern) => pattern.trim())).filter(Boolean);
  const excluded = given.filter((pattern) => pattern.startsWith("!")).map((pattern) => parsePattern(pattern.slice(1)));
  const named = given.filter((pattern) => !pattern.startsWith("!"));
  const isOpen = named.length === 0 && (lists.length === 0 || excluded.length > 0);
  const included = (isOpen ? ["*"] : named).map(parsePattern);
  return {
    mayHold: (name) => included.some((pattern) => pattern.mayHold(name)),
    wants: (className, methodName) =>
      included.some((pattern) => pattern.wants(className, methodName)) &&
      !excluded.some((pattern) => pattern.wants(className, methodName)),
  };
}
