import { defineInterface, JavaInterface } from "../../core/define.ts";
import { lambda } from "../../core/lambda.ts";
import type { JavaObject } from "../lang/Object.ts";
import type { Observable } from "./Observable.ts";

export type ObserverLike = Observer | ((observable: Observable, argument: unknown) => void);

export interface Observer extends JavaObject {
  update(observable: Observable, argument: unknown): void;
}
export abstract class Observer extends JavaInterface {
  static lambda(update: ObserverLike): Observer {
    return typeof update === "function" ? lambda(Observer, "update", update) : update;
  }
}
defineInterface(Observer, "java.util.Observer");
