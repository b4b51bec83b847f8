export { Condition } from "./Condition.ts";
export { Lock } from "./Lock.ts";
export { ReadWriteLock } from "./ReadWriteLock.ts";
export { ReentrantLock } from "./ReentrantLock.ts";
export {
  ReentrantReadWriteLock,
  ReentrantReadWriteLockReadLock,
  ReentrantReadWriteLockWriteLock,
} from "./ReentrantReadWriteLock.ts";
