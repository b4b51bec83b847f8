/** Each module becomes JavaScript, with its declarations beside it. */
import { decode, encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import { ts } from "ts-morph";
import { asJavaScriptInWorker } from "../project/workers.ts";
import { isStackOverflow } from "../syntax/failure.ts";
import { declarationsOf, fileNameOf } from "./declarations.ts";
import { eraseTypes } from "./erase-types.ts";
import { formatterFor } from "./formatter.ts";
import type { OutputFile } from "./output-file.ts";

const isModule = ({ path }: OutputFile): boolean => /(?<!\.d)\.ts$/.test(path);

const parse = (name: string, text: string): ts.SourceFile =>
  ts.createSourceFile(name, text, ts.ScriptTarget.ES2022, true);

/** Plain data, so that it can enter a worker. */
export interface JavaScriptJob {
  readonly files: readonly OutputFile[];
  readonly folder: string;
  readonly isFormatted: boolean;
}

/** Starts on the caller's thread, and moves to a worker only if the stack runs out. */
export async function asJavaScriptOnAnyStack(job: JavaScriptJob): Promise<OutputFile[]> {
  try {
    return await asJavaScript(job);
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    return asJavaScriptInWorker(job);
  }
}

export async function asJavaScript({ files, folder, isFormatted }: JavaScriptJob): Promise<OutputFile[]> {
  const format = formatterFor(folder, isFormatted);
  const parsed = new Map(files.filter(isModule).map((file) => [file, parse(fileNameOf(folder, file.path), file.text)]));
  const declare = declarationsOf([...parsed.values()]);
  const result = files.filter((file) => !parsed.has(file));
  for (const [file, source] of parsed) {
    const stem = file.path.slice(0, -".ts".length);
    const erased = eraseTypes(source);
    const [path, declarationPath] = [`${stem}.js`, `${stem}.d.ts`];
    const text = await format(path, erased.text);
    const mappings = file.mappings && moved(file.mappings, source, erased.keeps, parse(path, text));
    result.push({ ...file, path, text, mappings, javaLines: undefined });
    if (!file.isTest) result.push({ path: declarationPath, text: await format(declarationPath, declare(source)) });
  }
  return result;
}

/** Where names, literals and statements start. Erasing drops some, and formatting keeps the rest in their order. */
function anchorsOf(file: ts.SourceFile): number[] {
  const anchors: number[] = [];
  const visit = (node: ts.Node): void => {
    const isStatement = ts.isStatement(node) && !ts.isEmptyStatement(node) && !ts.isBlock(node);
    const isKeyword = ts.isNewExpression(node) || ts.isConstructorDeclaration(node) || KEYWORDS.has(node.kind);
    if (isStatement || isKeyword || ts.isIdentifier(node) || ts.isLiteralExpression(node)) anchors.push(startOf(node));
    ts.forEachChild(node, visit);
  };
  visit(file);
  return anchors;
}

const KEYWORDS: ReadonlySet<ts.SyntaxKind> = new Set([ts.SyntaxKind.ThisKeyword, ts.SyntaxKind.SuperKeyword]);

/** A declaration may lose its first modifier and stay. */
function startOf(node: ts.Node): number {
  const modifiers = ts.canHaveModifiers(node) ? ts.getModifiers(node) : undefined;
  const next = modifiers?.length ? node.getChildren()[1] : node;
  return next.getStart();
}

/** The mappings of the TypeScript, for the JavaScript. */
function moved(mappings: string, from: ts.SourceFile, keeps: (offset: number) => boolean, to: ts.SourceFile): string {
  const [before, after] = [anchorsOf(from).filter(keeps), anchorsOf(to)];
  if (before.length !== after.length) throw new Error(`The JavaScript of ${to.fileName} does not match its TypeScript`);
  const old = decode(mappings);
  const lines: SourceMapSegment[][] = to.getLineStarts().map(() => []);
  before.forEach((offset, index) => {
    const { line, character } = from.getLineAndCharacterOfPosition(offset);
    const [, source, javaLine = 0, javaColumn = 0] = old[line]?.findLast(([column]) => column <= character) ?? [0];
    const place = to.getLineAndCharacterOfPosition(after[index]);
    const last = lines[place.line].at(-1);
    if (source === undefined || (last?.[2] === javaLine && last[3] === javaColumn)) return;
    lines[place.line].push([last ? place.character : 0, source, javaLine, javaColumn]);
  });
  return encode(lines);
}
