import { expect, test } from "vitest";
import { withConstantImports } from "../../src/project/constant-imports.ts";

const rewrite = (modules: Record<string, string>) =>
  Object.fromEntries(withConstantImports(new Map(Object.entries(modules))));

test("an import becomes a constant, and no line moves", () => {
  const { "a/Main.js": main } = rewrite({
    "a/Main.js":
      'import {\n  at,\n  Map as JavaMap\n} from "javats/runtime";\nimport { Item } from "../Item.js";\nrun();\n',
    "Item.js": "export class Item {}\n",
  });
  expect(main.split("\n")).toEqual([
    "import {",
    "  at as at·,",
    "  Map as JavaMap·",
    '} from "javats/runtime"; const at = at·, JavaMap = JavaMap·;',
    'import { Item as Item· } from "../Item.js"; const Item = Item·;',
    "run();",
    "",
  ]);
});

test("imports within a cycle, imports of other packages and text stay as they are", () => {
  const modules = {
    "A.js": 'import { B } from "./B.js";\nimport { x } from "library";\n',
    "B.js": 'import "./C.js";\n',
    "C.js": 'import { A } from "./A.js";\nconst text = `\nimport { at } from "javats/runtime";\n`;\n',
  };
  expect(rewrite(modules)).toEqual(modules);
});
