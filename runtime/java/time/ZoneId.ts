import { defineClass } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { Serializable } from "../io/Serializable.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { JavaObject } from "../lang/Object.ts";
import { systemProperties } from "../lang/system-properties.ts";
import { hashOf } from "../util/elements.ts";
import { HashMap } from "../util/HashMap.ts";
import { HashSet } from "../util/HashSet.ts";
import { List } from "../util/List.ts";
import type { Locale } from "../util/Locale.ts";
import { JavaMap } from "../util/Map.ts";
import type { JavaSet } from "../util/Set.ts";
import { DateTimeException } from "./DateTimeException.ts";
import { required, unobtainable } from "./failures.ts";
import type { TextStyle } from "./format/TextStyle.ts";
import { zoneDisplayName } from "./format/zone-elements.ts";
import { Instant } from "./Instant.ts";
import type { TemporalAccessor } from "./temporal/TemporalAccessor.ts";
import { TemporalQueries } from "./temporal/TemporalQueries.ts";
import { platformTimeLine } from "./zone/platform-time-line.ts";
import { regionIds } from "./zone/region-ids.ts";
import { ZoneRules } from "./zone/ZoneRules.ts";
import { ZoneRulesException } from "./zone/ZoneRulesException.ts";
import { ZoneOffset } from "./ZoneOffset.ts";

const SHORT_NAMES = `ACT Australia/Darwin,AET Australia/Sydney,AGT America/Argentina/Buenos_Aires,ART Africa/Cairo,
  AST America/Anchorage,BET America/Sao_Paulo,BST Asia/Dhaka,CAT Africa/Harare,CNT America/St_Johns,
  CST America/Chicago,CTT Asia/Shanghai,EAT Africa/Addis_Ababa,ECT Europe/Paris,IET America/Indiana/Indianapolis,
  IST Asia/Kolkata,JST Asia/Tokyo,MIT Pacific/Apia,NET Asia/Yerevan,NST Pacific/Auckland,PLT Asia/Karachi,
  PNT America/Phoenix,PRT America/Puerto_Rico,PST America/Los_Angeles,SST Pacific/Guadalcanal,VST Asia/Ho_Chi_Minh,
  EST America/Panama,MST America/Phoenix,HST Pacific/Honolulu`;

let shortIds: JavaMap<string, string> | undefined;
let defaultZone: ZoneId | undefined;
const regions = new Map<string, ZoneId>();

export abstract class ZoneId extends JavaObject {
  static get SHORT_IDS(): JavaMap<string, string> {
    if (shortIds !== undefined) return shortIds;
    const names = new HashMap<string, string>();
    for (const [, name, id] of SHORT_NAMES.matchAll(/(\w+) ([\w/]+)/g)) names.put(name, id);
    return (shortIds = JavaMap.copyOf(names));
  }

  static systemDefault(): ZoneId {
    return (defaultZone ??= hostZone());
  }

  /** For `TimeZone.setDefault`. Undefined goes back to the host's zone. */
  static $setDefault(zone: ZoneId | undefined): void {
    defaultZone = zone;
  }

  static getAvailableZoneIds(): JavaSet<string> {
    return new HashSet<string>(List.of(...regionIds()));
  }

  static of(zoneId: string, aliasMap?: JavaMap<string, string>): ZoneId {
    required(zoneId, "zoneId");
    const id = aliasMap === undefined ? zoneId : (required(aliasMap, "aliasMap").get(zoneId) ?? zoneId);
    return regions.get(id) ?? parseZoneId(id);
  }

  static ofOffset(prefix: string, offset: ZoneOffset): ZoneId {
    required(prefix, "prefix");
    required(offset, "offset");
    if (prefix === "") return offset;
    if (!["GMT", "UTC", "UT"].includes(prefix)) {
      throw new IllegalArgumentException(`prefix should be GMT, UTC or UT, is: ${prefix}`);
    }
    return new ZoneRegion(offset.getTotalSeconds() === 0 ? prefix : prefix + offset.getId(), offset.getRules());
  }

  static from(temporal: TemporalAccessor): ZoneId {
    const zone: ZoneId | null = temporal.query(TemporalQueries.zone());
    if (zone === null) throw unobtainable("ZoneId", temporal);
    return zone;
  }

  abstract getId(): string;
  abstract getRules(): ZoneRules;

  normalized(): ZoneId {
    const rules = this.getRules();
    return rules.isFixedOffset() ? rules.getOffset(Instant.EPOCH) : this;
  }

  override equals(other: unknown): boolean {
    return other instanceof ZoneId && this.getId() === other.getId();
  }

  override hashCode(): int {
    return hashOf(this.getId());
  }

  override toString(): string {
    return this.getId();
  }

  getDisplayName(style: TextStyle, locale: Locale): string {
    return zoneDisplayName(this, style, locale);
  }
}
defineClass(ZoneId, "java.time.ZoneId", { implements: [Serializable] });

class ZoneRegion extends ZoneId {
  private readonly id: string;
  private readonly rules: ZoneRules;

  constructor(id: string, rules: ZoneRules) {
    super();
    this.id = id;
    this.rules = rules;
  }

  getId(): string {
    return this.id;
  }

  getRules(): ZoneRules {
    return this.rules;
  }
}
defineClass(ZoneRegion, "java.time.ZoneRegion");

export function offsetAt(instant: Instant, zone: ZoneId): ZoneOffset {
  required(instant, "instant");
  return required(zone, "zone").getRules().getOffset(instant);
}

function parseZoneId(id: string): ZoneId {
  if (id.length <= 1 || /^[+-]/.test(id)) return ZoneOffset.of(id);
  const [, prefix, offset] = /^(UTC|GMT|UT)([+-].*)?$/s.exec(id) ?? [];
  if (prefix !== undefined) {
    try {
      return ZoneId.ofOffset(prefix, ZoneOffset.of(offset ?? "Z"));
    } catch (failure) {
      throw new DateTimeException(`Invalid ID for offset-based ZoneId: ${id}`, failure as DateTimeException);
    }
  }
  if (!/^[A-Za-z][\w~/.+-]+$/.test(id))
    throw new DateTimeException(`Invalid ID for region-based ZoneId, invalid format: ${id}`);
  const timeLine = regionIds().has(id) ? platformTimeLine(id) : undefined;
  if (timeLine === undefined) throw new ZoneRulesException(`Unknown time-zone ID: ${id}`);
  const region = new ZoneRegion(id, ZoneRules.$of(timeLine));
  regions.set(id, region);
  return region;
}

/** Like the JVM, falls back to GMT when the name is unknown. */
function hostZone(): ZoneId {
  const name = systemProperties().get("user.timezone") || new Intl.DateTimeFormat().resolvedOptions().timeZone;
  try {
    return ZoneId.of(name ?? "GMT", ZoneId.SHORT_IDS);
  } catch (failure) {
    if (failure instanceof DateTimeException) return ZoneId.of("GMT");
    throw failure;
  }
}
