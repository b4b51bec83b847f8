import { arrayOf } from "../../../core/arrays.ts";
import { defineClass } from "../../../core/define.ts";
import { enumValueOf } from "../../../core/enums.ts";
import { Enum } from "../Enum.ts";

export class ElementType extends Enum<ElementType> {
  static readonly TYPE: ElementType = new ElementType("TYPE", 0);
  static readonly FIELD: ElementType = new ElementType("FIELD", 1);
  static readonly METHOD: ElementType = new ElementType("METHOD", 2);
  static readonly PARAMETER: ElementType = new ElementType("PARAMETER", 3);
  static readonly CONSTRUCTOR: ElementType = new ElementType("CONSTRUCTOR", 4);
  static readonly LOCAL_VARIABLE: ElementType = new ElementType("LOCAL_VARIABLE", 5);
  static readonly ANNOTATION_TYPE: ElementType = new ElementType("ANNOTATION_TYPE", 6);
  static readonly PACKAGE: ElementType = new ElementType("PACKAGE", 7);
  static readonly TYPE_PARAMETER: ElementType = new ElementType("TYPE_PARAMETER", 8);
  static readonly TYPE_USE: ElementType = new ElementType("TYPE_USE", 9);
  static readonly MODULE: ElementType = new ElementType("MODULE", 10);
  static readonly RECORD_COMPONENT: ElementType = new ElementType("RECORD_COMPONENT", 11);

  static values(): ElementType[] {
    return arrayOf<ElementType>(ElementType, [
      ElementType.TYPE,
      ElementType.FIELD,
      ElementType.METHOD,
      ElementType.PARAMETER,
      ElementType.CONSTRUCTOR,
      ElementType.LOCAL_VARIABLE,
      ElementType.ANNOTATION_TYPE,
      ElementType.PACKAGE,
      ElementType.TYPE_PARAMETER,
      ElementType.TYPE_USE,
      ElementType.MODULE,
      ElementType.RECORD_COMPONENT,
    ]);
  }

  static override valueOf(name: string): ElementType {
    return enumValueOf(ElementType, name);
  }
}
defineClass(ElementType, "java.lang.annotation.ElementType");
