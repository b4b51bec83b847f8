import { cloneObject } from "../../../core/clone.ts";
import { defineClass } from "../../../core/define.ts";
import type { double } from "../../../core/primitives.ts";
import { Cloneable } from "../../lang/Cloneable.ts";
import { JavaObject } from "../../lang/Object.ts";

export abstract class Dimension2D extends JavaObject {
  abstract getWidth(): double;
  abstract getHeight(): double;
  abstract setSize_double_double(width: double, height: double): void;

  setSize(size: Dimension2D): void {
    this.setSize_double_double(size.getWidth(), size.getHeight());
  }

  clone(): unknown {
    return cloneObject(this);
  }
}
defineClass(Dimension2D, "java.awt.geom.Dimension2D", { implements: [Cloneable] });
