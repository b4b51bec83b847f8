import { javaInterface, type InterfaceValue } from "../../../core/define.ts";
import type { long } from "../../../core/primitives.ts";
import { Comparable } from "../../lang/Comparable.ts";
import type { TimeUnit } from "./TimeUnit.ts";

export interface Delayed extends Comparable<Delayed> {
  getDelay(unit: TimeUnit): long;
}
export const Delayed: InterfaceValue<Delayed> = javaInterface("java.util.concurrent.Delayed", {
  extends: [Comparable],
});
