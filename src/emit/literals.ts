const SHORT_ESCAPES: Readonly<Record<string, string>> = {
  "\b": "\\b",
  "\t": "\\t",
  "\n": "\\n",
  "\f": "\\f",
  "\r": "\\r",
  "\\": "\\\\",
};

/** Backslashes, and whatever is invisible, ends a line, or has no UTF-8 form (a lone surrogate). */
const NEEDS_ESCAPE = /(?! )[\\\p{C}\p{Z}]/gu;

/** Inside an HTML page, `</script` would end the script, and `<!--` could hide its end. */
function escape(text: string): string {
  return escapeCharacters(text)
    .replace(/<\/(?=script)/gi, "<\\/")
    .replaceAll("<!--", "\\x3C!--");
}

function escapeCharacters(text: string): string {
  return text.replace(NEEDS_ESCAPE, (character) => {
    const hex = (character.codePointAt(0) ?? 0).toString(16);
    return SHORT_ESCAPES[character] ?? (hex.length > 4 ? `\\u{${hex}}` : `\\u${hex.padStart(4, "0")}`);
  });
}

export function stringLiteral(value: string): string {
  return `"${escape(value).replaceAll('"', '\\"')}"`;
}

/** The text between a template's substitutions. */
export function templateText(value: string): string {
  return escape(value).replace(/`|\$\{/g, "\\$&");
}

export function isIdentifierName(name: string): boolean {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name);
}

export function propertyName(name: string): string {
  return isIdentifierName(name) ? name : stringLiteral(name);
}
