// Runs what is registered as Vitest would, and prints the lines of scripts/RecordSuites.java among the tests' output.
import { System } from "../../runtime.js";

const suites = [];
let group = { children: suites };

export const it = Object.assign((title, { meta }, body) => group.children.push({ title, junit: meta.junit, body }), {
  describe(title, _options, body) {
    const outer = group;
    outer.children.push((group = { children: [] }));
    body();
    group = outer;
  },
  afterAll: (hook) => (group.afterAll = hook),
});

function run({ children, afterAll, title, junit, body }) {
  if (children) {
    children.forEach(run);
    return afterAll?.();
  }
  let status = "passed";
  try {
    body({ skip: () => (status = "skipped") });
  } catch {
    status = "failed";
  }
  const name = junit.methodName + (junit.invocation ? `[${junit.invocation}]` : "");
  System.out.println(`${status} ${junit.className}#${name}${name.endsWith("]") ? ` ${title}` : ""}`);
}

const classOf = (node) => node.junit?.className ?? classOf(node.children[0]);

export function runAll() {
  suites.sort((a, b) => (classOf(a) < classOf(b) ? -1 : 1)).forEach(run);
  System.out.flush();
}
