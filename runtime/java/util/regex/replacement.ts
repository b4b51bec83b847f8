// Replacement strings: `$1`, `${name}` and backslash escapes.
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { IndexOutOfBoundsException } from "../../lang/IndexOutOfBoundsException.ts";
import { NullPointerException } from "../../lang/NullPointerException.ts";
import { isDigit } from "./pattern-reader.ts";
import type { Program } from "./program.ts";
import type { Match } from "./search.ts";
import type { Syntax } from "./tree.ts";

/** Literal texts and group numbers. */
export type Template = readonly (string | number)[];

const SPECIAL = /[\\$]/;

export function parseTemplate(replacement: string, { groupCount, groupNames }: Syntax): Template {
  const template: (string | number)[] = [];
  let text = "";
  for (let at = 0; at < replacement.length;) {
    const character = replacement[at++];
    if (character !== "$") {
      if (character === "\\" && at === replacement.length) refuse("character to be escaped is missing");
      text += character === "\\" ? replacement[at++] : character;
      continue;
    }
    if (at === replacement.length) refuse("Illegal group reference: group index is missing");
    let group: number;
    if (replacement[at] === "{") {
      const name = parseName(replacement.slice(at + 1));
      group = groupNames.get(name) ?? refuse(`No group with name {${name}}`);
      at += name.length + 2;
    } else {
      if (!isDigit(replacement[at])) refuse("Illegal group reference");
      group = Number(replacement[at++]);
      while (isDigit(replacement.charAt(at)) && group * 10 + Number(replacement[at]) <= groupCount) {
        group = group * 10 + Number(replacement[at++]);
      }
      if (group > groupCount) throw new IndexOutOfBoundsException(`No group ${group}`);
    }
    template.push(text, group);
    text = "";
  }
  return [...template, text];
}

function parseName(text: string): string {
  const name = text.slice(0, text.search(/[^a-zA-Z\d]|$/));
  if (name === "") refuse("named capturing group has 0 length name");
  if (text[name.length] !== "}") refuse("named capturing group is missing trailing '}'");
  if (isDigit(name[0])) refuse(`capturing group name {${name}} starts with digit character`);
  return name;
}

function refuse(message: string): never {
  throw new IllegalArgumentException(message);
}

export function expand(template: Template, match: Match): string {
  let text = "";
  for (const part of template) text += typeof part === "string" ? part : (match.group(part) ?? "");
  return text;
}

/** `String.replaceAll` and `replaceFirst`. A bad replacement is an error only if something matches. */
export function replaceText(program: Program, text: string, replacement: string, all: boolean): string {
  if (replacement === null && !all) throw new NullPointerException("replacement");
  if (all && replacement !== null && !SPECIAL.test(replacement)) {
    const target = program.literal ?? program.nativeFor(text)?.regExp("anywhere");
    if (target !== undefined) return text.replaceAll(target, replacement);
  }
  const find = program.finder(text);
  let template: Template | undefined;
  let result = "";
  let copied = 0;
  for (let match = find(); match !== null; match = all ? find() : null) {
    template ??= parseTemplate(replacement, program.syntax);
    result += text.slice(copied, match.start) + expand(template, match);
    copied = match.end;
  }
  return result + text.slice(copied);
}
