import { arrayOf } from "../../core/arrays.ts";
import { defineClass } from "../../core/define.ts";
import { enumValueOf } from "../../core/enums.ts";
import { Enum } from "../lang/Enum.ts";
import type { CharSequence } from "../lang/CharSequence.ts";
import { JavaObject } from "../lang/Object.ts";

export abstract class Normalizer extends JavaObject {
  static normalize(source: CharSequence | string, form: NormalizerForm): string {
    return source.toString().normalize(form.name());
  }

  static isNormalized(source: CharSequence | string, form: NormalizerForm): boolean {
    return Normalizer.normalize(source, form) === source.toString();
  }
}
defineClass(Normalizer, "java.text.Normalizer");

export class NormalizerForm extends Enum<NormalizerForm> {
  static readonly NFD: NormalizerForm = new NormalizerForm("NFD", 0);
  static readonly NFC: NormalizerForm = new NormalizerForm("NFC", 1);
  static readonly NFKD: NormalizerForm = new NormalizerForm("NFKD", 2);
  static readonly NFKC: NormalizerForm = new NormalizerForm("NFKC", 3);

  static values(): NormalizerForm[] {
    return arrayOf<NormalizerForm>(NormalizerForm, [
      NormalizerForm.NFD,
      NormalizerForm.NFC,
      NormalizerForm.NFKD,
      NormalizerForm.NFKC,
    ]);
  }

  static override valueOf(name: string): NormalizerForm {
    return enumValueOf(NormalizerForm, name);
  }
}
defineClass(NormalizerForm, "java.text.Normalizer$Form");
