/** Runs a case with every non-null parameter, result and field checked, and judges the nulls that it finds. */
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import type { Compilation } from "../../src/project/compilation.ts";
import { ROOT } from "./build-parts.ts";
import type { Case } from "./cases.ts";
import { failureOf } from "./run-case.ts";

interface Finding {
  readonly use: "parameter" | "result" | "read" | "store";
  readonly name: string;
  readonly reason: "" | "annotated";
  readonly place: string;
}

const PRELOAD = new URL("audit-null.js", import.meta.url).href;

/** By case, then by `use name`: why the null is there. */
const listed = JSON.parse(readFileSync(join(ROOT, "test/conformance/known-nulls.json"), "utf8")) as Partial<
  Record<string, Record<string, string>>
>;

/** How many nulls each excuse has covered so far. */
export const excused = new Map<string, number>();

const keyOf = ({ use, name }: Finding): string => `${use} ${name}`;

function excuseFor(finding: Finding, all: readonly Finding[], testCase: Case): string | undefined {
  if (finding.reason === "annotated") return "against an annotation";
  const wasStored = all.some(({ use, name }) => use === "store" && name === finding.name);
  if (finding.use === "read" && !wasStored) return "read before the initializer";
  return listed[testCase.name]?.[keyOf(finding)] === undefined ? undefined : "listed";
}

export async function auditFailureOf(
  testCase: Case,
  compilation: Compilation,
  timeoutMs: number,
): Promise<string | undefined> {
  const folder = mkdtempSync(join(tmpdir(), "javats-nulls-"));
  const log = join(folder, "nulls.jsonl");
  try {
    const env = { JAVATS_NULLS: log, NODE_OPTIONS: `--import=${PRELOAD}` };
    const failure = await failureOf(testCase, compilation, timeoutMs, env);
    const lines = existsSync(log) ? readFileSync(log, "utf8").trim().split("\n") : [];
    const findings = lines.map((line) => JSON.parse(line) as Finding);
    const problems = failure === undefined ? [] : [failure];
    for (const finding of findings) {
      const excuse = excuseFor(finding, findings, testCase);
      if (excuse) excused.set(excuse, (excused.get(excuse) ?? 0) + 1);
      else problems.push(`null in ${keyOf(finding)} at ${basename(finding.place)}`);
    }
    for (const key of Object.keys(listed[testCase.name] ?? {})) {
      if (!findings.some((finding) => keyOf(finding) === key)) problems.push(`${key} is listed, but was not null`);
    }
    return problems.length > 0 ? problems.join("\n  ") : undefined;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
