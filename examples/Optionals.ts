import {
  defineClass,
  HashMap,
  type JavaMap,
  JavaObject,
  Optional,
  TinySystem as System,
  toUpperCase,
} from "javats/runtime";

/** Optional keeps its methods, and a lambda handed to the JDK stays a plain arrow function. */
export class Optionals extends JavaObject {
  private static readonly CAPITALS: JavaMap<string, string> = new HashMap();

  static capitalOf(country: string): Optional<string> {
    return Optional.ofNullable(Optionals.CAPITALS.get(country));
  }

  static main(args: string[]): void {
    Optionals.CAPITALS.put("Peru", "Lima");

    System.out.println(
      Optionals.capitalOf("Peru")
        .map((text) => toUpperCase(text))
        .orElse("unknown"),
    );
    System.out.println(
      Optionals.capitalOf("Atlantis")
        .map((text) => toUpperCase(text))
        .orElse("unknown"),
    );
    Optionals.capitalOf("Peru")
      .filter((city) => city.length < 5)
      .ifPresent((city) => System.out.println(`${city} is short`));
  }
}
defineClass(Optionals, "Optionals");
