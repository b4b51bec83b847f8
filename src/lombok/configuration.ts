/** `lombok.config`. No setting is applied, so each that would change the generated code is refused. */
import type { Report } from "../diagnostics/diagnostic.ts";
import { unsupportedSetting } from "../diagnostics/lombok.ts";
import type { SourceFile } from "../syntax/source.ts";

/** The `lombok.config` files in the folders round a source, nearest first. */
export type ConfigurationsOf = (sourcePath: string) => Iterable<SourceFile>;

/** Settings about warnings, or about annotations on generated code. */
const HARMLESS =
  /^(?:config\.stopbubbling|lombok\.(?:.*\.flagusage|add\w+|copyableannotations|copyjackson\w+|extern\.findbugs\..*|anyconstructor\.\w+properties))$/;

/** The values that leave Lombok as it is by default. */
const DEFAULTS = new Map<string, readonly string[]>([
  ["accessors.chain", ["false"]],
  ["accessors.fluent", ["false"]],
  ["accessors.capitalization", ["basic"]],
  ["equalsandhashcode.callsuper", ["skip", "warn"]],
  ["equalsandhashcode.donotusegetters", ["false"]],
  ["fielddefaults.defaultfinal", ["false"]],
  ["fielddefaults.defaultprivate", ["false"]],
  ["getter.noisprefix", ["false"]],
  ["log.fieldisstatic", ["true"]],
  ["log.fieldname", ["log"]],
  ["noargsconstructor.extraprivate", ["false"]],
  ["nonnull.exceptiontype", ["nullpointerexception"]],
  ["singular.auto", ["true"]],
  ["singular.useguava", ["false"]],
  ["tostring.callsuper", ["skip", "warn"]],
  ["tostring.donotusegetters", ["false"]],
  ["tostring.includefieldnames", ["true"]],
  ["tostring.onlyexplicitlyincluded", ["false"]],
]);

export function checkConfigurations(files: Iterable<SourceFile>, report: Report): void {
  const decided = new Set<string>();
  for (const file of files) {
    let isLast = false;
    // A later line wins over an earlier one, as a nearer file does over one further up.
    for (const { 0: line, index } of [...file.text.matchAll(/(?<=^[^\S\r\n]*)[^#\s].*/gm)].reverse()) {
      const setting = line.trim();
      const [key, value] = setting.toLowerCase().split(/\s*[+-]?=\s*/);
      if (key === "config.stopbubbling") isLast ||= value === "true";
      const isCleared = key.startsWith("clear ");
      const isNeutral = isCleared || HARMLESS.test(key) || DEFAULTS.get(key.replace(/^lombok\./, ""))?.includes(value);
      if (!isNeutral && !decided.has(key))
        report(unsupportedSetting({ file, start: index, end: index + setting.length }, setting));
      decided.add(key.replace(/^clear\s+/, ""));
    }
    if (isLast) return;
  }
}
