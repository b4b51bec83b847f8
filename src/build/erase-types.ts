/** TypeScript to JavaScript by cutting text out, which keeps the comments and blank lines that a compiler would lose. */
import { ts } from "ts-morph";

interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text?: string;
}

export interface Erased {
  readonly text: string;
  /** Whether the text at this offset of the TypeScript is still there. */
  readonly keeps: (offset: number) => boolean;
}

const { SyntaxKind } = ts;
const TYPE_MODIFIERS: ReadonlySet<ts.SyntaxKind> = new Set([
  SyntaxKind.AbstractKeyword,
  SyntaxKind.OverrideKeyword,
  SyntaxKind.PrivateKeyword,
  SyntaxKind.ProtectedKeyword,
  SyntaxKind.PublicKeyword,
  SyntaxKind.ReadonlyKeyword,
]);

/** For the syntax of src/emit/tree.ts, all of which is erasable. The file needs parent links. */
export function eraseTypes(file: ts.SourceFile): Erased {
  const edits: Edit[] = [];
  const visit = (node: ts.Node): void => {
    const whole = wholeRemoval(node, file);
    edits.push(...(whole ? [whole] : partRemovals(node, file)));
    if (!whole && (!ts.isTypeNode(node) || ts.isExpressionWithTypeArguments(node))) ts.forEachChild(node, visit);
  };
  visit(file);

  const removed = new Uint8Array(file.text.length);
  let [text, position] = ["", 0];
  for (const edit of edits.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
    if (edit.start >= position) text += file.text.slice(position, edit.start) + (edit.text ?? "");
    position = Math.max(position, edit.end);
    removed.fill(1, edit.start, edit.end);
  }
  return { text: text + file.text.slice(position), keeps: (offset) => removed[offset] === 0 };
}

function hasModifier(node: ts.Node, kind: ts.SyntaxKind): boolean {
  return ts.canHaveModifiers(node) && !!ts.getModifiers(node)?.some((modifier) => modifier.kind === kind);
}

function wholeRemoval(node: ts.Node, { text }: ts.SourceFile): Edit | undefined {
  const past = (pattern: RegExp, offset: number): number => {
    pattern.lastIndex = offset;
    return offset + (pattern.exec(text)?.[0].length ?? 0);
  };
  const upToNext = (start: number = node.getStart(), end: number = node.end): Edit => ({
    start,
    end: past(/\s*/y, end),
  });
  if (TYPE_MODIFIERS.has(node.kind) && ts.canHaveModifiers(node.parent)) return upToNext();
  if (ts.isHeritageClause(node) && node.token === SyntaxKind.ImplementsKeyword)
    return { start: node.pos, end: node.end };
  if (ts.isImportSpecifier(node) && node.isTypeOnly) return { start: node.getStart(), end: past(/,?\s*/y, node.end) };
  if (ts.isImportDeclaration(node) && ts.isTypeOnlyImportDeclaration(node.importClause ?? node)) {
    return { start: node.getStart(), end: past(/\r?\n/y, node.end) };
  }
  const isMemberType = ts.isClassElement(node) && hasModifier(node, SyntaxKind.AbstractKeyword);
  if (isMemberType || hasModifier(node, SyntaxKind.DeclareKeyword)) {
    // Its comments would seem to be about its neighbour.
    const start = ts.getLeadingCommentRanges(text, node.pos)?.[0].pos;
    return upToNext(start, ts.getTrailingCommentRanges(text, node.end)?.at(-1)?.end);
  }
  // The value or the implementation follows, and takes over the comments.
  const isFunction =
    ts.isConstructorDeclaration(node) || ts.isMethodDeclaration(node) || ts.isFunctionDeclaration(node);
  const isType = ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
  return isType || (isFunction && !node.body) ? upToNext() : undefined;
}

function partRemovals(node: ts.Node, { text }: ts.SourceFile): Edit[] {
  if (ts.isAsExpression(node) || ts.isSatisfiesExpression(node) || ts.isNonNullExpression(node)) {
    return [{ start: node.expression.end, end: node.end }];
  }
  const edits: Edit[] = [];
  const angled = ("typeParameters" in node && node.typeParameters) || ("typeArguments" in node && node.typeArguments);
  if (angled && !(ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node))) {
    const { pos, end } = angled as ts.NodeArray<ts.Node>;
    edits.push({ start: pos - 1, end: text.indexOf(">", end) + 1 });
  }
  const isVariable = ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isPropertyDeclaration(node);
  if ((isVariable || (ts.isFunctionLike(node) && !ts.isTypeNode(node))) && node.type) {
    edits.push({ start: node.type.pos - 1, end: node.type.end });
  }
  if (isVariable) {
    const mark =
      ("exclamationToken" in node && node.exclamationToken) || ("questionToken" in node && node.questionToken);
    if (mark) edits.push({ start: mark.getStart(), end: mark.end });
  }
  // In a style without semicolons, a field could run into the member that now follows it.
  if (ts.isPropertyDeclaration(node) && text[node.end - 1] !== ";")
    edits.push({ start: node.end, end: node.end, text: ";" });
  return edits;
}
