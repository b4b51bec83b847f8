import { defineClass, later } from "../../../core/define.ts";
import { enumValueOf } from "../../../core/enums.ts";
import type { int } from "../../../core/primitives.ts";
import { Enum } from "../../lang/Enum.ts";
import { DateTimeException } from "../DateTimeException.ts";
import { constantsOf } from "../enum-constants.ts";
import { Era } from "./Era.ts";

export interface IsoEra extends Era {}
export class IsoEra extends Enum<IsoEra> {
  static readonly BCE: IsoEra = new IsoEra("BCE", 0);
  static readonly CE: IsoEra = new IsoEra("CE", 1);

  static values(): IsoEra[] {
    return constantsOf(IsoEra);
  }

  static override valueOf(name: string): IsoEra {
    return enumValueOf(IsoEra, name);
  }

  static of(isoEra: int): IsoEra {
    if (isoEra !== 0 && isoEra !== 1) throw new DateTimeException(`Invalid era: ${isoEra}`);
    return isoEra === 0 ? IsoEra.BCE : IsoEra.CE;
  }

  getValue(): int {
    return this.$ordinal;
  }
}
defineClass(IsoEra, "java.time.chrono.IsoEra", { implements: [later(() => Era)] });
