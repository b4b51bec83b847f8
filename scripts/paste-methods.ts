/** Converts methods taken at random from any Java, each alone and without imports. See docs/legacy.md. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { ts } from "ts-morph";
import { transpile, type Source } from "../src/index.ts";
import type * as ast from "../src/syntax/ast.ts";
import { parse } from "../src/syntax/parse.ts";
import { Random } from "./generate/random.ts";

const LEAST_SHARE = 0.98;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: "string", default: "1" },
    count: { type: "string", default: "300" },
    files: { type: "boolean", default: false },
  },
});
const [seed, count] = [values.seed, values.count].map(Number);
if (!Number.isInteger(seed) || !(count > 0) || positionals.length === 0) {
  console.error("Usage: npm run paste:methods -- JAVA_FOLDER... [--seed INTEGER] [--count INTEGER] [--files]");
  process.exit(2);
}

interface Sample extends Source {
  readonly origin: string;
}

function samplesIn(path: string): Sample[] {
  const text = readFileSync(path, "utf8");
  if (values.files) return [{ origin: path, path, text }];
  const methodsOf = ({ body }: ast.ClassDeclaration): Sample[] =>
    body.members.flatMap((member) => {
      if (member.kind === "classDeclaration") return methodsOf(member);
      if (member.kind !== "method" || !member.body) return [];
      const { start, end } = member.span;
      return { origin: `${path}#${member.name.text}`, path: "<stdin>", text: text.slice(start, end) };
    });
  return parse({ path, text }, () => {})?.classes.flatMap(methodsOf) ?? [];
}

/** Undefined if it converts to TypeScript that parses. */
async function faultOf({ path, text }: Sample): Promise<string | undefined> {
  const { modules, diagnostics } = await transpile([{ path, text }], { format: false, allowUnknown: true });
  const error = diagnostics.find(({ severity }) => severity === "error");
  if (error) return `${error.code} ${error.message} | ${text.split("\n")[(error.location?.line ?? 0) - 1]?.trim()}`;
  if (modules.length === 0 && !values.files) return "no output";
  const [fault] = modules.flatMap(
    (each) => ts.transpileModule(each.text, { reportDiagnostics: true }).diagnostics ?? [],
  );
  return fault && `does not parse: ${ts.flattenDiagnosticMessageText(fault.messageText, " ")}`;
}

const random = new Random(seed);
const pool = positionals
  .flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" })
      .sort()
      .map((name) => join(folder, name)),
  )
  .filter((path) => path.endsWith(".java"))
  .flatMap(samplesIn);
const total = Math.min(count, pool.length);
let [passed, crashed] = [0, 0];
for (let index = 0; index < total; index++) {
  const [sample] = pool.splice(random.below(pool.length), 1);
  const fault = await faultOf(sample).catch((error: Error) => {
    crashed++;
    return `crash: ${error.stack?.split("\n").slice(0, 4).join(" ")}`;
  });
  if (fault) console.log(`${fault}\n    ${sample.origin}`);
  else passed++;
}
console.log(`${passed} of ${total} converted and parse, ${crashed} crashed`);
process.exitCode = Number(crashed > 0 || !(passed >= total * LEAST_SHARE) || total === 0);
