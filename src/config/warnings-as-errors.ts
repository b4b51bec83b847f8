import type { LocatedDiagnostic } from "../diagnostics/locate.ts";
import type { Compilation, CompileOptions } from "../project/compilation.ts";

/** The chosen warnings become errors, so there are no modules, unless the compilation kept going. */
export function withWarningsAsErrors<C extends Compilation>(
  compilation: C,
  chosen: CompileOptions["warningsAsErrors"] = false,
): C {
  const isChosen = ({ severity, code }: LocatedDiagnostic): boolean =>
    severity === "warning" && (typeof chosen === "boolean" ? chosen : chosen.includes(code));
  if (!compilation.diagnostics.some(isChosen)) return compilation;
  const diagnostics = compilation.diagnostics.map((each): LocatedDiagnostic => {
    const hint = `${each.hint} (warningsAsErrors makes this warning an error.)`;
    return isChosen(each) ? { ...each, severity: "error", hint } : each;
  });
  return { ...compilation, diagnostics, modules: compilation.untranslated ? compilation.modules : [] };
}
