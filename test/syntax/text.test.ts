import { expect, test } from "vitest";
import { decode } from "../../src/syntax/decode.ts";
import { lineAndColumn } from "../../src/syntax/lines.ts";

function decoded(...parts) {
  const diagnostics = [];
  const file = decode("A.java", Buffer.concat(parts.map((part) => Buffer.from(part))), (each) =>
    diagnostics.push(each),
  );
  return file?.text ?? diagnostics.map(({ code, span, message }) => [code, span.start, /0x\w+/.exec(message)[0]]);
}

test("UTF-8 loses its byte-order mark and keeps a written U+FFFD", () => {
  expect(decoded("\uFEFFé\uFFFD𝒳\uFFFD")).toBe("é\uFFFD𝒳\uFFFD");
});

test("the first byte that is not UTF-8 is reported", () => {
  expect(decoded("\uFEFFé\uFFFD", [0xe9], "a", [0xff])).toEqual([["JT1101", 2, "0xE9"]]);
  expect(decoded([0xff, 0xfe, 0x63, 0])).toEqual([["JT1101", 0, "0xFF"]]);
  expect(decoded("a", [0xef, 0xbf])).toEqual([["JT1101", 1, "0xEF"]]);
});

test("lines end with LF, CR or both", () => {
  const file = { path: "A.java", text: "a\nb\r\ncd\re" };
  const places = [0, 1, 2, 6, 8, 9].map((offset) => Object.values(lineAndColumn(file, offset)).join(":"));
  expect(places).toEqual(["1:1", "1:2", "2:1", "3:2", "4:1", "4:2"]);
});
