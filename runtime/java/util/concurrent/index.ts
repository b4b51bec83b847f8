export { ConcurrentHashMap, ConcurrentHashMapKeySetView } from "./ConcurrentHashMap.ts";
export { ConcurrentMap } from "./ConcurrentMap.ts";
