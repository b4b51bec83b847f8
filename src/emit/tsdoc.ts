/** Rewrites the text of a Javadoc comment as TSDoc, which is Markdown with tags. */

/** A finished piece waits behind a marker, so that no later step reads its text as markup. */
const MARKER = /\uE000(\d+)\uE001/g;

class Pieces {
  private readonly pieces: { readonly text: string; readonly plain: string }[] = [];

  /** `plain` is how it reads inside code. */
  hold(text: string, plain: string = text): string {
    return `\uE000${this.pieces.push({ text, plain }) - 1}\uE001`;
  }

  restore(text: string, form: "text" | "plain"): string {
    return text.replace(MARKER, (_, index: string) => this.pieces[Number(index)][form]);
  }
}

/** Unclosed markup takes quadratic time, so a comment longer than any real one keeps its own. */
const LONGEST_REWRITTEN = 200_000;

/** `javadoc` is without delimiters and leading stars, as is the result. */
export function toTsdoc(javadoc: string, markup: "html" | "markdown"): string {
  if (javadoc.length > LONGEST_REWRITTEN) return javadoc;
  const pieces = new Pieces();
  let text = javadoc.replace(/[\uE000\uE001]/g, (character) => pieces.hold(character));
  if (markup === "markdown") text = text.replace(/(`+)[^]*?\1/g, (code) => pieces.hold(code));
  text = inlineTags(text, pieces);
  text =
    markup === "html" ? fromHtml(blockTags(htmlCode(text, pieces), pieces)) : blockTags(referenceLinks(text), pieces);
  const tidy = text.replace(/[ \t]+$/gm, "").replace(/\n{3,}/g, "\n\n");
  return pieces.restore(tidy.trim(), "text");
}

function inlineTags(text: string, pieces: Pieces): string {
  const opening = /\{@(\w+)[ \t]?/g;
  let result = "";
  let done = 0;
  for (let match = opening.exec(text); match; match = opening.exec(text)) {
    const end = closingBrace(text, opening.lastIndex);
    if (end < 0) break;
    result += text.slice(done, match.index) + inlineTag(match[1], text.slice(opening.lastIndex, end), pieces);
    done = opening.lastIndex = end + 1;
  }
  return result + text.slice(done);
}

function closingBrace(text: string, from: number): number {
  for (let at = from, depth = 0; at < text.length; at++) {
    if (text[at] === "{") depth++;
    else if (text[at] === "}" && depth-- === 0) return at;
  }
  return -1;
}

function inlineTag(name: string, marked: string, pieces: Pieces): string {
  const content = pieces.restore(marked, "plain");
  switch (name) {
    case "code":
      return pieces.hold(codeSpan(content), content);
    case "literal":
      return pieces.hold(escaped(content), content);
    case "link":
    case "linkplain":
      return pieces.hold(link(content), content);
    case "value":
      return pieces.hold(content.trim() ? link(content) : "this value", content);
    case "snippet": {
      const [, attributes, code] = /^([^]*?):[ \t]*\n([^]*)$/.exec(content) ?? [];
      if (code === undefined) return pieces.hold(codeSpan(content), content);
      return `\n\n${pieces.hold(fenced(code, /lang=["']?(\w+)/.exec(attributes)?.[1] ?? "java"), code)}\n\n`;
    }
    case "return":
      return `Returns ${inlineTags(marked, pieces).trim()}.`;
    case "summary":
    case "index":
    case "systemProperty":
      return inlineTags(marked, pieces);
    default:
      return pieces.hold(`{@${name}${content && ` ${content}`}}`);
  }
}

/** TSDoc cannot name an overload by its parameters, so they move to the label. */
function link(content: string): string {
  const [, reference, parameters = "", label] = /^\s*([^\s(]*)(\([^)]*\))?\s*([^]*)$/.exec(content)!;
  const target = reference.replace(/^#/, "").replace("#", ".");
  const written = toTsdoc(label, "html").replaceAll("`", "") || (parameters.length > 2 ? target + parameters : "");
  return `{@link ${target}${written && ` | ${written.replace(/\s+/g, " ")}`}}`;
}

/** Markdown's `[List#add(Object)]` and `[label][List]`. */
function referenceLinks(text: string): string {
  const reference =
    /(?<![\w\]\\])(?:\[([^[\]\n]+)\])?\[((?:[a-z]+\.)*(?:[A-Z][\w.]*|(?=#))(?:#\w+(?:\([^)\n]*\))?)?)\](?![(:[])/g;
  return text.replace(reference, (whole, label: string | undefined, target: string) =>
    text.includes(`[${target}]:`) || label?.includes("\uE000") ? whole : link(`${target} ${label ?? ""}`),
  );
}

const backticksFor = (code: string, least: number): string =>
  "`".repeat((code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));

function codeSpan(code: string): string {
  const ticks = backticksFor(code, 1);
  const padding = ticks.length > 1 ? " " : "";
  return code.trim() && ticks + padding + code.trim() + padding + ticks;
}

function fenced(code: string, language: string = ""): string {
  const lines = code
    .replace(/^\s*\n/, "")
    .trimEnd()
    .split("\n");
  const margin = lines.reduce((least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least), Infinity);
  const fence = backticksFor(code, 3);
  return [fence + language, ...lines.map((line) => line.slice(margin)), fence].join("\n");
}

function htmlCode(text: string, pieces: Pieces): string {
  const plain = (html: string): string =>
    pieces.restore(html.replace(/<\/?(?:code|tt|b|i|em|strong|var)>/g, "").replace(ENTITY, decoded), "plain");
  return text
    .replace(/\s*<pre\b[^>]*>([^]*?)<\/pre>\s*/gi, (_, code: string) => `\n\n${pieces.hold(fenced(plain(code)))}\n\n`)
    .replace(/<(code|tt)>([^]*?)<\/\1>/gi, (_, _tag, code: string) => pieces.hold(codeSpan(plain(code)), plain(code)))
    .replace(/`[^`\n]+`/g, (code) => pieces.hold(pieces.restore(code, "plain")));
}

function blockTags(text: string, pieces: Pieces): string {
  const dashed = (head: string, rest: string): string => (rest ? `${head} - ${rest}` : head);
  return text
    .replace(/^[ \t]+(?=@\w)/gm, "")
    .replace(/^@param[ \t]+(?:<(\w+)>|([^\s:]+):?)[ \t]*(?:- )?(.*)/gm, (_, type?: string, name?: string, rest = "") =>
      dashed(type ? `@typeParam ${type}` : `@param ${name}`, rest),
    )
    .replace(/^@return\b[ \t]*/gm, "@returns ")
    .replace(/^@(?:throws|exception)[ \t]+([\w.$]+)[ \t]*/gm, "@throws {@link $1} ")
    .replace(
      /^@see[ \t]+((?:[a-z]\w*\.)*(?:[A-Z][\w.]*|(?=#))(?:#\w+(?:\([^)]*\))?)?)(?=\s|$)/gm,
      (_, reference: string) => `@see ${pieces.hold(link(pieces.restore(reference, "plain")))}`,
    );
}

/** Tags that Markdown has no form for stay, since it allows HTML. */
function fromHtml(html: string): string {
  const emphasis = (mark: string) => (_: string, _tag: string, before: string, inside: string, after: string) =>
    before + (inside && mark + inside + mark) + after;
  const inline = html
    .replace(/<(b|strong)>(\s*)([^]*?)(\s*)<\/\1>/gi, emphasis("**"))
    .replace(/<(i|em|cite|var|dfn)>(\s*)([^]*?)(\s*)<\/\1>/gi, emphasis("*"))
    .replace(/<a\s+href\s*=\s*(["']?)([^"'\s>]+)\1[^>]*>([^]*?)<\/a\s*>/gi, (_, _quote, url: string, label: string) =>
      label.trim() === url ? url : `[${label.trim()}](${url.replaceAll("(", "%28").replaceAll(")", "%29")})`,
    );
  return lists(inline.replace(/\s*<table\b[^>]*>([^]*?)<\/table>\s*/gi, table))
    .replace(/\s*<h([1-6])\b[^>]*>([^]*?)<\/h\1>\s*/gi, (_, level: string, title: string) => {
      return `\n\n${"#".repeat(Number(level))} ${title.trim().replace(/\s+/g, " ")}\n\n`;
    })
    .replace(/\s*<\/?(?:p|P|blockquote)(?:\s+\w+=[^>]*)?\s*\/?>\s*/g, "\n\n")
    .replace(/[ \t]*<br\s*\/?>(?:[ \t]*\n)?[ \t]*/gi, "\\\n")
    .replace(/^\\$|\\(?=\n(?:\\?\n|@|$))/gm, "")
    .replace(ENTITY, (entity, name: string, at: number, whole: string) => {
      const character = decoded(entity, name);
      const isMarkup = character === "<" ? /[a-z/]/i.test(whole[at + entity.length] ?? "") : /^[@*`]$/.test(character);
      return isMarkup ? `\\${character}` : character;
    });
}

/** One with merged cells, or with blocks in its cells, stays as it is. */
function table(whole: string, inside: string): string {
  if (/\b(?:col|row)span\b|<(?:table|ul|ol|p|br)\b/i.test(inside)) return whole;
  const plain = (html: string): string =>
    html
      .replace(/<\/?(?:t[dhr]|thead|tbody|tfoot|caption)\b[^>]*>/gi, "")
      .replace(/\s+/g, " ")
      .trim();
  const [caption, ...rows] = inside.split(/<tr\b[^>]*>/i);
  const cells = rows.map((row) =>
    row
      .split(/<t[dh]\b[^>]*>/i)
      .slice(1)
      .map((cell) => plain(cell).replaceAll("|", "\\|")),
  );
  const width = Math.max(0, ...cells.map(({ length }) => length));
  if (width === 0) return whole;
  const line = (row: readonly string[]): string =>
    `| ${Array.from({ length: width }, (_, i) => row[i] ?? "").join(" | ")} |`;
  const [head, ...body] = cells.map(line);
  return ["", "", plain(caption), "", head, line(Array<string>(width).fill("---")), ...body, "", ""].join("\n");
}

function lists(html: string): string {
  /** For each open list, the number of its next item, or 0 for bullets. */
  const open: number[] = [];
  return html.replace(/\s*<(\/?)(ul|ol|li)(?:\s[^>]*)?>\s*/gi, (_, slash: string, tag: string, at: number) => {
    const name = tag.toLowerCase();
    if (name === "li") {
      if (slash) return "";
      const indent = open.slice(0, -1).map((next) => (next ? "   " : "  "));
      return `\n${indent.join("")}${open.at(-1) ? `${open[open.length - 1]++}.` : "-"} `;
    }
    if (!slash) return open.push(name === "ol" ? 1 : 0) === 1 && at > 0 ? "\n" : "";
    open.pop();
    return open.length === 0 ? "\n\n" : "";
  });
}

const escaped = (text: string): string => text.replace(/[@*`]|<(?=[a-z/])/gi, "\\$&");

const ENTITY = /&(#\d{1,7}|#x[\da-f]{1,6}|[a-z]+);/gi;

/** The common ones. Markdown knows the rest by the same names. */
const ENTITIES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    lt: "<",
    gt: ">",
    amp: "&",
    quot: '"',
    apos: "'",
    nbsp: " ",
    le: "≤",
    ge: "≥",
    ne: "≠",
    times: "×",
    plusmn: "±",
    ndash: "–",
    mdash: "—",
    hellip: "…",
    rarr: "→",
    larr: "←",
    copy: "©",
  }),
);

function decoded(entity: string, name: string): string {
  if (!name.startsWith("#")) return ENTITIES.get(name) ?? entity;
  const code = Number(name.replace("#", "0"));
  const character = code <= 0x10ffff ? String.fromCodePoint(code) : "";
  return /^[^\p{C}\p{Zl}\p{Zp}]$/u.test(character) ? character : entity;
}
