import { defineInterface, JavaInterface } from "../../../core/define.ts";
import type { JavaObject } from "../../../java/lang/Object.ts";
import { DestroyFailedException } from "./DestroyFailedException.ts";

export interface Destroyable extends JavaObject {}
export abstract class Destroyable extends JavaInterface {
  destroy(): void {
    throw new DestroyFailedException();
  }

  isDestroyed(): boolean {
    return false;
  }
}
defineInterface(Destroyable, "javax.security.auth.Destroyable");
