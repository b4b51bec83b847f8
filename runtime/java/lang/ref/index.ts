export * from "./PhantomReference.ts";
export * from "./Reference.ts";
export * from "./ReferenceQueue.ts";
export * from "./SoftReference.ts";
export * from "./WeakReference.ts";
