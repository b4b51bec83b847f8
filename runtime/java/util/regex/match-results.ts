// What a matcher and its snapshots share.
import { defineClass, later } from "../../../core/define.ts";
import type { int } from "../../../core/primitives.ts";
import { IllegalStateException } from "../../lang/IllegalStateException.ts";
import { IndexOutOfBoundsException } from "../../lang/IndexOutOfBoundsException.ts";
import { Integer } from "../../lang/Integer.ts";
import { JavaObject } from "../../lang/Object.ts";
import { HashMap } from "../HashMap.ts";
import { JavaMap } from "../Map.ts";
import { MatchResult } from "./MatchResult.ts";
import type { Match } from "./search.ts";
import type { Syntax } from "./tree.ts";

export function namedGroupsOf({ groupNames }: Syntax): JavaMap<string, Integer> {
  const numbers = new HashMap<string, Integer>();
  for (const [name, index] of groupNames) numbers.put(name, Integer.valueOf(index));
  return JavaMap.copyOf(numbers);
}

export interface MatchSnapshot extends MatchResult {}
export class MatchSnapshot extends later(() => JavaObject) implements MatchResult {
  protected syntax: Syntax;
  protected match: Match | null;

  constructor(syntax: Syntax, match: Match | null) {
    super();
    this.syntax = syntax;
    this.match = match;
  }

  start(): int {
    return this.current().start;
  }

  start_int(group: int): int {
    return this.current(group).bound(2 * group);
  }

  end(): int {
    return this.current().end;
  }

  end_int(group: int): int {
    return this.current(group).bound(2 * group + 1);
  }

  group(): string {
    return this.current().group(0) as string;
  }

  group_int(group: int): string | null {
    return this.current(group).group(group);
  }

  groupCount(): int {
    return this.syntax.groupCount;
  }

  namedGroups(): JavaMap<string, Integer> {
    return namedGroupsOf(this.syntax);
  }

  hasMatch(): boolean {
    return this.match !== null;
  }

  /** The match, which must exist and have the group. */
  protected current(group: int = 0): Match {
    if (this.match === null) throw new IllegalStateException("No match found");
    if (group < 0 || group > this.syntax.groupCount) throw new IndexOutOfBoundsException(`No group ${group}`);
    return this.match;
  }
}
defineClass(MatchSnapshot, "java.util.regex.Matcher$ImmutableMatchResult", { implements: [MatchResult] });
