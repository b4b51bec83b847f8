import { defineInterface, JavaInterface } from "../../../../core/define.ts";
import type { JavaObject } from "../../../lang/Object.ts";
import type { Lock } from "./Lock.ts";

export interface ReadWriteLock extends JavaObject {
  readLock(): Lock;
  writeLock(): Lock;
}
export abstract class ReadWriteLock extends JavaInterface {}
defineInterface(ReadWriteLock, "java.util.concurrent.locks.ReadWriteLock");
