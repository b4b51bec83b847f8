// `Intl` tells only the offset at a given time, so transitions are found by sampling, a year or so at a time.
import { LocalDateTime } from "../LocalDateTime.ts";
import { ZoneOffset } from "../ZoneOffset.ts";
import { STANDARD_OFFSETS } from "./standard-offsets-data.ts";
import type { TimeLine } from "./time-line.ts";
import { ZoneOffsetTransition } from "./ZoneOffsetTransition.ts";

/** About three days; no zone has gone back to an offset that soon. */
const SAMPLE_STEP = 2 ** 18;
const SPAN = 2 ** 25;
/** The zone database has no transition before 1840, and none that is irregular after 2090. */
const START = -4_102_444_800;
const REGULAR_FROM = 3_786_912_000;
const FIXED_ZONES = /^(UTC|Etc\/.*|GMT|SystemV\/[A-Z]+\d+)$/;

interface Span {
  readonly first: ZoneOffset;
  readonly transitions: readonly ZoneOffsetTransition[];
}

/** Undefined for a zone that the platform does not know. */
export function platformTimeLine(id: string): TimeLine | undefined {
  try {
    return new PlatformTimeLine(id);
  } catch (failure) {
    if (failure instanceof RangeError) return undefined;
    throw failure;
  }
}

class PlatformTimeLine implements TimeLine {
  readonly start: number = START;
  readonly regularFrom: number = REGULAR_FROM;
  readonly isFixed: boolean;
  private readonly id: string;
  private readonly offsetFormat: Intl.DateTimeFormat;
  /** Pairs of an epoch second and the standard offset from then on. */
  private readonly standardOffsets: readonly number[];
  private readonly spans = new Map<number, Span>();

  constructor(id: string) {
    this.offsetFormat = new Intl.DateTimeFormat("en-GB", { timeZone: id, timeZoneName: "longOffset", year: "numeric" });
    this.standardOffsets = standardOffsetsOf(id);
    this.id = this.offsetFormat.resolvedOptions().timeZone;
    this.isFixed = FIXED_ZONES.test(this.id);
  }

  offsetAt(second: number): ZoneOffset {
    const { first, transitions } = this.span(Math.floor(second / SPAN));
    let offset = first;
    for (const transition of transitions) if (transition.$second <= second) offset = transition.getOffsetAfter();
    return offset;
  }

  transitionsIn(from: number, to: number): ZoneOffsetTransition[] {
    const found: ZoneOffsetTransition[] = [];
    for (let index = Math.floor(from / SPAN); index * SPAN < to; index++) {
      for (const transition of this.span(index).transitions) {
        if (transition.$second > from && transition.$second <= to) found.push(transition);
      }
    }
    return found;
  }

  standardOffsetAt(second: number): ZoneOffset {
    let offset: number | undefined;
    for (let i = 0; this.standardOffsets[i] <= second; i += 2) offset = this.standardOffsets[i + 1];
    return offset === undefined ? this.offsetAt(second) : ZoneOffset.ofTotalSeconds(offset);
  }

  identity(): string {
    return this.id;
  }

  private span(index: number): Span {
    const key = this.isFixed ? 0 : Math.max(index, Math.floor(START / SPAN));
    let span = this.spans.get(key);
    if (span === undefined) this.spans.set(key, (span = this.scan(key * SPAN)));
    return span;
  }

  private scan(start: number): Span {
    const transitions: ZoneOffsetTransition[] = [];
    let text = this.offsetText(start);
    const first = parseOffset(text);
    for (let known = start; !this.isFixed && known < start + SPAN;) {
      let probe = Math.min(known + SAMPLE_STEP, start + SPAN);
      if (this.offsetText(probe) !== text) {
        while (probe - known > 1) {
          const middle = Math.floor((known + probe) / 2);
          if (this.offsetText(middle) === text) known = middle;
          else probe = middle;
        }
        const before = parseOffset(text);
        text = this.offsetText(probe);
        transitions.push(
          ZoneOffsetTransition.of(LocalDateTime.ofEpochSecond(BigInt(probe), 0, before), before, parseOffset(text)),
        );
      }
      known = probe;
    }
    return { first, transitions };
  }

  /** What follows "GMT", which may be nothing. */
  private offsetText(second: number): string {
    const text = this.offsetFormat.format(second * 1000);
    return text.slice(text.indexOf("GMT") + 3);
  }
}

function standardOffsetsOf(id: string): number[] {
  const position = STANDARD_OFFSETS.indexOf(` ${id} `);
  if (position < 0) return [];
  const history = STANDARD_OFFSETS.slice(
    STANDARD_OFFSETS.indexOf("= ", position) + 2,
    STANDARD_OFFSETS.indexOf("\n", position),
  );
  return history.split(" ").map((digits) => Number.parseInt(digits, 36));
}

function parseOffset(text: string): ZoneOffset {
  return ZoneOffset.of(text.replace("\u2212", "-") || "Z");
}
