/** Rows of arguments from comma-separated text. */
import { ByteBuffer, Charset, ClassLoader, Files, Path } from "../../runtime/index.ts";
import { Named } from "../org/junit/jupiter/api/Named.ts";
import { misconfigured } from "./failures.ts";
import type { Row, Source } from "./sources.ts";

export interface CsvOptions {
  readonly delimiter?: string;
  readonly quoteCharacter?: string;
  /** What a pair of quotes with nothing between stands for. */
  readonly emptyValue?: string;
  readonly nullValues?: readonly string[];
  readonly useHeadersInDisplayName?: boolean;
  readonly ignoreLeadingAndTrailingWhitespace?: boolean;
}

export interface CsvFileOptions extends CsvOptions {
  readonly resources?: readonly string[];
  readonly files?: readonly string[];
  readonly numLinesToSkip?: number;
  readonly encoding?: string;
}

type Fields = (string | null)[];

/** A list holds one record in each string. A single text holds one on each line, and may have comments. */
export const csvSource = (rows: string | readonly string[], options: CsvOptions = {}): Source => ({
  rows() {
    const own = { quoteCharacter: "'", ...options };
    if (typeof rows === "string") return withHeaders(new CsvReader(rows, own).records(), own);
    return withHeaders(
      rows.map((row) => {
        if (row.trim() === "") throw misconfigured("A record of a CSV source is blank.");
        return new CsvReader(`${row}\n`, own).record();
      }),
      own,
    );
  },
});

export const csvFileSource = (options: CsvFileOptions): Source => ({
  rows({ className }) {
    const { resources = [], files = [], numLinesToSkip = 0, encoding = "UTF-8" } = options;
    const contents = [
      ...resources.map((name) => {
        const path = name.startsWith("/") ? name.slice(1) : className.replace(/[^.]*$/, "").replaceAll(".", "/") + name;
        const stream = ClassLoader.getSystemResourceAsStream(path);
        if (stream === null) throw misconfigured(`The resource ${name} does not exist.`);
        return stream.readAllBytes();
      }),
      ...files.map((name) => Files.readAllBytes(Path.of(name))),
    ];
    return contents.flatMap((bytes) => {
      const text = Charset.forName(encoding)
        .decode(ByteBuffer.wrap(bytes))
        .toString()
        .replace(/^\uFEFF/, "");
      const records = new CsvReader(text, { quoteCharacter: '"', ...options }).records();
      return withHeaders(records, options).slice(numLinesToSkip);
    });
  },
});

function withHeaders(records: readonly Fields[], { useHeadersInDisplayName }: CsvOptions): Row[] {
  if (!useHeadersInDisplayName) return records.map((values) => ({ values }));
  const [headers, ...rest] = records;
  return rest.map((values) => ({ values: values.map((value, i) => Named.of(`${headers[i]} = ${value}`, value)) }));
}

const isBlank = (letter: string): boolean => letter <= " ";

class CsvReader {
  private readonly text: string;
  private readonly options: CsvOptions;
  private readonly delimiter: string;
  private at = 0;

  constructor(text: string, options: CsvOptions) {
    this.text = text.replace(/\r\n/g, "\n");
    this.options = options;
    this.delimiter = options.delimiter || ",";
  }

  records(): Fields[] {
    const { text } = this;
    const records: Fields[] = [];
    for (; this.at < text.length; this.at++) {
      const end = text.includes("\n", this.at) ? text.indexOf("\n", this.at) : text.length;
      const line = text.slice(this.at, end);
      if (line.startsWith("#") || line.trim() === "") this.at = end;
      else records.push(this.record());
    }
    return records;
  }

  record(): Fields {
    const fields = [this.field()];
    while (this.text.startsWith(this.delimiter, this.at)) {
      this.at += this.delimiter.length;
      fields.push(this.field());
    }
    return fields;
  }

  private get isAtFieldEnd(): boolean {
    const { text, at } = this;
    return at >= text.length || text[at] === "\n" || text.startsWith(this.delimiter, at);
  }

  private field(): string | null {
    const { text, options } = this;
    const { quoteCharacter: quote, emptyValue = "", nullValues = [] } = options;
    const trims = options.ignoreLeadingAndTrailingWhitespace ?? true;
    while (trims && !this.isAtFieldEnd && isBlank(text[this.at])) this.at++;
    const quoted = text[this.at] === quote ? this.quoted() : undefined;
    const start = this.at;
    while (!this.isAtFieldEnd) this.at++;
    let end = this.at;
    if (trims || quoted !== undefined) while (end > start && isBlank(text[end - 1])) end--;
    const rest = text.slice(start, end);
    // Quotes that do not enclose the whole field are part of it.
    const value = quoted === undefined ? rest : rest === "" ? quoted : quote + quoted + quote + rest;
    if (value === "") return quoted === undefined ? null : emptyValue;
    return nullValues.includes(value) ? null : value;
  }

  /** Two quotes stand for one. */
  private quoted(): string {
    const { text } = this;
    const quote = text[this.at++];
    let value = "";
    while (this.at < text.length) {
      const letter = text[this.at++];
      if (letter === quote && text[this.at] !== quote) break;
      if (letter === quote) this.at++;
      value += letter;
    }
    return value;
  }
}
