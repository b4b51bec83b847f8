import { defineClass } from "../../../../core/define.ts";
import { Serializable } from "../../../io/Serializable.ts";
import { JavaObject } from "../../../lang/Object.ts";
import type { Thread } from "../../../lang/Thread.ts";

export abstract class AbstractOwnableSynchronizer extends JavaObject {
  private $owner: Thread | null = null;

  setExclusiveOwnerThread(thread: Thread | null): void {
    this.$owner = thread;
  }

  getExclusiveOwnerThread(): Thread | null {
    return this.$owner;
  }
}
defineClass(AbstractOwnableSynchronizer, "java.util.concurrent.locks.AbstractOwnableSynchronizer", {
  implements: [Serializable],
});
