import { defineClass } from "../../../core/define.ts";
import { JavaObject } from "../../lang/Object.ts";

export class CodingErrorAction extends JavaObject {
  static readonly IGNORE: CodingErrorAction = new CodingErrorAction("IGNORE");
  static readonly REPLACE: CodingErrorAction = new CodingErrorAction("REPLACE");
  static readonly REPORT: CodingErrorAction = new CodingErrorAction("REPORT");

  private readonly label: string;

  private constructor(label: string) {
    super();
    this.label = label;
  }

  override toString(): string {
    return this.label;
  }
}
defineClass(CodingErrorAction, "java.nio.charset.CodingErrorAction");
