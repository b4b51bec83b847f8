export { AbstractOwnableSynchronizer } from "./AbstractOwnableSynchronizer.ts";
export { AbstractQueuedSynchronizer } from "./AbstractQueuedSynchronizer.ts";
export { AbstractQueuedSynchronizerConditionObject } from "./condition-object.ts";
export { Condition } from "./Condition.ts";
export { Lock } from "./Lock.ts";
export { LockSupport } from "./LockSupport.ts";
export { ReadWriteLock } from "./ReadWriteLock.ts";
export { ReentrantLock } from "./ReentrantLock.ts";
export {
  ReentrantReadWriteLock,
  ReentrantReadWriteLockReadLock,
  ReentrantReadWriteLockWriteLock,
} from "./ReentrantReadWriteLock.ts";
export { StampedLock } from "./StampedLock.ts";
