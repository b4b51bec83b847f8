import { defineInterface, JavaInterface, lambda, type JavaObject } from "../../../runtime/index.ts";
import type { HamcrestDescription } from "./Description.ts";

export interface SelfDescribing extends JavaObject {
  describeTo(description: HamcrestDescription): void;
}
export abstract class SelfDescribing extends JavaInterface {
  static lambda(describeTo: (description: HamcrestDescription) => void): SelfDescribing {
    return lambda(SelfDescribing, "describeTo", describeTo);
  }
}
defineInterface(SelfDescribing, "org.hamcrest.SelfDescribing");
