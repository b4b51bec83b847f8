import { defineInterface, JavaInterface } from "../../../core/define.ts";
import type { int } from "../../../core/primitives.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import type { Integer } from "../../lang/Integer.ts";
import type { JavaObject } from "../../lang/Object.ts";
import { UnsupportedOperationException } from "../../lang/UnsupportedOperationException.ts";
import type { JavaMap } from "../Map.ts";

export interface MatchResult extends JavaObject {
  start(): int;
  start_int(group: int): int;
  end(): int;
  end_int(group: int): int;
  group(): string;
  group_int(group: int): string | null;
  groupCount(): int;
}
export abstract class MatchResult extends JavaInterface {
  start_String(name: string): int {
    return this.start_int(groupNumber(this, name));
  }

  end_String(name: string): int {
    return this.end_int(groupNumber(this, name));
  }

  group_String(name: string): string | null {
    return this.group_int(groupNumber(this, name));
  }

  namedGroups(): JavaMap<string, Integer> {
    throw new UnsupportedOperationException("namedGroups()");
  }

  hasMatch(): boolean {
    throw new UnsupportedOperationException("hasMatch()");
  }
}
defineInterface(MatchResult, "java.util.regex.MatchResult");

function groupNumber(result: MatchResult, name: string): int {
  const number = result.namedGroups().get(name);
  if (number === null) throw new IllegalArgumentException(`No group with name <${name}>`);
  return number.intValue();
}
