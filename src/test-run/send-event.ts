import { fstatSync } from "node:fs";
import { STDOUT, writeAll } from "../project/descriptors.ts";
import { EVENTS, type StampedEvent, type TestEvent } from "./protocol.ts";

/** Standard output and error are one file, so its size tells which test printed what. */
export function sendEvent(event: TestEvent): void {
  const stamped: StampedEvent = { ...event, outputEnd: fstatSync(STDOUT).size };
  writeAll(EVENTS, `${JSON.stringify(stamped)}\n`);
}
