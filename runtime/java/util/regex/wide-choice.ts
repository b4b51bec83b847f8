// A choice among many options, most of them words, as in a pattern that is built from a list of names.
import { isSurrogate, type CharSet } from "./char-sets.ts";
import { advance } from "./loops.ts";
import type { Search, Step } from "./search.ts";
import type { Tree } from "./tree.ts";

export const WIDE_CHOICE = 32;

/** A word is matched by a loop over its letters, which needs no closures. */
type Option = readonly CharSet[] | Step;

function addLetters(tree: Tree, letters: CharSet[]): boolean {
  if (tree.kind === "sequence") return tree.items.every((item) => addLetters(item, letters));
  if (tree.kind === "char") letters.push(tree.set);
  return tree.kind === "char";
}

function endOfWord(search: Search, start: number, letters: readonly CharSet[]): number {
  let at = start;
  for (let i = 0; i < letters.length && at >= 0; i++) at = advance(search, at, letters[i].has, letters[i].narrow);
  return at;
}

/** Tries only the options that can start with the next char, in their order. */
export function wideChoice(items: readonly Tree[], compile: (item: Tree) => Step, next: Step): Step {
  const all = items.map((item): Option => {
    const letters: CharSet[] = [];
    return addLetters(item, letters) && letters.length > 0 ? letters : compile(item);
  });
  const byFirstChar = new Map<number, readonly Option[]>();
  const startingWith = (c: number): readonly Option[] => {
    let options = byFirstChar.get(c);
    if (options === undefined)
      byFirstChar.set(c, (options = all.filter((option) => typeof option === "function" || option[0].has(c))));
    return options;
  };
  return (search, at) => {
    const c = search.text.charCodeAt(at);
    for (const option of at >= search.to || isSurrogate(c) ? all : startingWith(c)) {
      if (typeof option === "function") {
        if (option(search, at)) return true;
      } else {
        const end = endOfWord(search, at, option);
        if (end >= 0 && next(search, end)) return true;
      }
    }
    return false;
  };
}
