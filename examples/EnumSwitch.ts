import {
  arrayOf,
  defineClass,
  Enum,
  enumValueOf,
  type int,
  JavaObject,
  MatchException,
  nonNull,
  TinySystem as System,
} from "javats/runtime";

/** A switch on an enum, as an expression and as a statement, is a switch on its constants. */
export class EnumSwitch extends JavaObject {
  static seconds(light: Light): int {
    switch (nonNull(light)) {
      case Light.RED:
      case Light.GREEN:
        return 30;
      case Light.AMBER:
        return 4;
      default:
        throw new MatchException();
    }
  }

  static main(args: string[]): void {
    for (const light of Light.values()) {
      switch (nonNull(light)) {
        case Light.GREEN:
          System.out.println(`go for ${EnumSwitch.seconds(light)}`);
          break;
        default:
          System.out.println(`${light}: wait for ${EnumSwitch.seconds(light)}`);
      }
    }
  }
}
defineClass(EnumSwitch, "EnumSwitch");

export class Light extends Enum<Light> {
  static readonly RED = new Light("RED", 0);
  static readonly AMBER = new Light("AMBER", 1);
  static readonly GREEN = new Light("GREEN", 2);

  static values(): Light[] {
    return arrayOf(Light, [Light.RED, Light.AMBER, Light.GREEN]);
  }

  static override valueOf(name: string): Light {
    return enumValueOf(Light, name);
  }
}
defineClass(Light, "EnumSwitch$Light");
