import { defineClass } from "../../../core/define.ts";
import type { long } from "../../../core/primitives.ts";
import { blocking } from "../../../threads/in-place.ts";
import type { Steps } from "../../../threads/strand.ts";
import { checkInterrupt } from "../../../threads/wait-queue.ts";
import { JavaObject } from "../../lang/Object.ts";
import { Line, type Patience } from "./line.ts";
import { TimeoutException } from "./TimeoutException.ts";
import type { TimeUnit } from "./TimeUnit.ts";

export class Exchanger<V> extends JavaObject {
  private readonly $line = new Line<{ item: V }>({ describe: () => "for a partner at an Exchanger" });

  exchange(item: V): V {
    return blocking(this.exchange$(item));
  }

  exchange$(item: V): Steps<V> {
    return this.$exchange(item, "interruptibly");
  }

  exchange_Object_long_TimeUnit(item: V, timeout: long, unit: TimeUnit): V {
    return blocking(this.exchange_Object_long_TimeUnit$(item, timeout, unit));
  }

  exchange_Object_long_TimeUnit$(item: V, timeout: long, unit: TimeUnit): Steps<V> {
    return this.$exchange(item, unit.toNanos(timeout));
  }

  private *$exchange(item: V, patience: Patience): Steps<V> {
    checkInterrupt();
    const own = { item };
    const partner = this.$line.admit()?.request;
    if (partner) [own.item, partner.item] = [partner.item, own.item];
    else if (!(yield* this.$line.wait(own, patience))) throw new TimeoutException();
    return own.item;
  }
}
defineClass(Exchanger, "java.util.concurrent.Exchanger");
