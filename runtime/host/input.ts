import { host } from "./index.ts";
import { flushOutput } from "./output.ts";

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;

const buffer = /* @__PURE__ */ new Uint8Array(1 << 14);
let position = 0;
let limit = 0;
let followsCarriageReturn = false;

/** The next byte of standard input, or -1 at its end. */
export function readByte(): number {
  if (position === limit) {
    // A prompt must show before the program waits for its answer.
    flushOutput();
    position = 0;
    limit = host.read(buffer);
  }
  return position < limit ? buffer[position++] : -1;
}

/** The next line without its terminator, or null at the end of the input. */
export function readLine(): Uint8Array | null {
  let next = readByte();
  if (followsCarriageReturn && next === LINE_FEED) next = readByte();
  if (next < 0) return null;
  const line: number[] = [];
  for (; next >= 0 && next !== LINE_FEED && next !== CARRIAGE_RETURN; next = readByte()) line.push(next);
  followsCarriageReturn = next === CARRIAGE_RETURN;
  return Uint8Array.from(line);
}
