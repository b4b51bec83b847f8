import { defineInterface, JavaInterface, type JavaIterable, type JavaObject } from "../../../runtime/index.ts";
import type { SelfDescribing } from "./SelfDescribing.ts";

export interface HamcrestDescription extends JavaObject {
  appendText(text: string | null): HamcrestDescription;
  appendDescriptionOf(value: SelfDescribing): HamcrestDescription;
  appendValue(value: unknown): HamcrestDescription;
  appendValueList_String_String_String_ObjectArray(
    start: string,
    separator: string,
    end: string,
    values: unknown[],
  ): HamcrestDescription;
  appendValueList_String_String_String_Iterable(
    start: string,
    separator: string,
    end: string,
    values: JavaIterable<unknown>,
  ): HamcrestDescription;
  appendList(start: string, separator: string, end: string, values: JavaIterable<SelfDescribing>): HamcrestDescription;
}
export abstract class HamcrestDescription extends JavaInterface {}
defineInterface(HamcrestDescription, "org.hamcrest.Description");
