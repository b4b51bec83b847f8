export { promised } from "./event-loop.ts";
export { blocking } from "./in-place.ts";
export { enterMonitor$ } from "./monitor-waits.ts";
export type { Steps } from "./strand.ts";
export { inline, invoke, invokeSynchronized, suspending } from "./twins.ts";
