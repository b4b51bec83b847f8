import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { scan } from "../../src/syntax/scan.ts";
import { membersOf, nodesOf, statementsOf, unitOf } from "./support.ts";

const texts = (comments = []) => comments.map(({ text }) => text);
const around = ({ trivia }) => [texts(trivia?.leading), texts(trivia?.trailing)];

test("comments above, inside, beside and after members", () => {
  const { body } = unitOf("class A {\n/** a */ int a = /* in */ 1; // side\n\n// b\n\nint b; /* c */ int c;\n// end\n}")
    .classes[0];
  expect(body.members.map(around)).toEqual([
    [["/** a */", "/* in */"], ["// side"]],
    [["// b"], []],
    [["/* c */"], []],
  ]);
  expect(body.members[0].trivia).toMatchObject({
    blankLineBefore: false,
    leading: [{ style: "doc" }, { style: "block" }],
  });
  expect(body.members[1].trivia).toMatchObject({
    blankLineBefore: true,
    leading: [{ style: "line", blankLineAfter: true }],
  });
  expect(texts(body.closingComments)).toEqual(["// end"]);
});

test("one CRLF is no blank line", () => {
  expect(membersOf("int a;\r\nint b;\r\n\r\nint c;").map(({ trivia }) => trivia?.blankLineBefore)).toEqual([
    undefined,
    undefined,
    true,
  ]);
});

test("an enum constant keeps the comment after its comma", () => {
  const { members } = unitOf("enum E { A, // a\n B; // b\n }").classes[0].body;
  expect(members.map(around)).toEqual([
    [[], ["// a"]],
    [[], ["// b"]],
  ]);
});

test("a comment before else or catch goes into that branch", () => {
  const [choice, attempt] = statementsOf("if (a) {}\n// no\nelse { f(); } try {}\n// why\ncatch (E e) {}");
  expect(around(choice.whenFalse.statements[0])).toEqual([["// no"], []]);
  expect(texts(attempt.catches[0].body.closingComments)).toEqual(["// why"]);
});

test("a licence is the header and Javadoc is the class's, with or without a package", () => {
  for (const between of ["\n\n", "\npackage p;\n"]) {
    const unit = unitOf(`/* licence */${between}/** doc */\nclass A {}\n// end`);
    expect([texts(unit.headerComments), around(unit.classes[0])[0], texts(unit.closingComments)]).toEqual([
      ["/* licence */"],
      ["/** doc */"],
      ["// end"],
    ]);
  }
});

test.each([" ", "\n"])("a comment before every token is kept exactly once (separator %j)", (separator) => {
  const text = readFileSync(new URL("Odd.java", import.meta.url), "utf8");
  const { tokens } = scan({ path: "Odd.java", text });
  const written = [];
  const commented = tokens.map((token, index) => {
    const source = text.slice(token.start, token.end);
    const previous = tokens[index - 1];
    // A comment would split a shift or `non-sealed`.
    if (previous?.end === token.start && /^(>>|non-|-sealed)$/.test(previous.text + token.text)) return source;
    written.push(`/*${index}*/`);
    return ` /*${index}*/${separator}${source}`;
  });
  const kept = nodesOf(unitOf(commented.join(""))).filter((node) => node.style);
  expect(texts(kept).sort()).toEqual(written.sort());
});
