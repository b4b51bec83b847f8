import { expect, test } from "vitest";
import { compile } from "../../src/project/compile.ts";

const HEAD = "import static org.assertj.core.api.Assertions.*; import java.util.*; class A { void f(List<A> list) {";

test("an overload that is missing is refused, not served by its namesake", async () => {
  const calls = [
    'assertThat(list).extracting("name");',
    "assertThat(list).containsSequence(list);",
    "assertThat(list).contains(this, atIndex(0));",
    'assertThat(java.math.BigDecimal.ONE).isEqualTo("1");',
    'assertThat("a").isEqualTo("%s", "a");',
    "assertThat(Map.of(1, 2)).containsOnlyKeys(List.of(1));",
    "assertThat(this).usingComparator((a, b) -> 0);",
    'org.hamcrest.Matchers.hasProperty("name");',
  ];
  const text = [HEAD, ...calls, "assertThat(list).isEmpty(); } }"].join("\n");
  const { diagnostics } = await compile([{ path: "A.java", text }], "diagnostics");
  const refused = diagnostics.filter(({ code }) => code === "JT3001").map(({ location }) => location?.line);
  expect([...new Set(refused)]).toEqual(calls.map((_, index) => index + 2));
});
