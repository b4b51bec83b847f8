import { JavaObject, NullPointerException, Objects, System, caught, defineClass } from "javats/runtime";

/** A parameter that null can reach is typed so; the field behind the check is not. */
export class RequireNonNull extends JavaObject {
  private readonly owner: string;

  constructor(owner: string | null) {
    super();
    this.owner = Objects.requireNonNull(owner, "owner");
  }

  static main(args: string[]): void {
    System.out.println(new RequireNonNull("the library").owner);
    try {
      new RequireNonNull(null);
    } catch (thrown) {
      const e = caught(thrown);
      if (e instanceof NullPointerException) {
        System.out.println(`missing: ${e.getMessage()}`);
      } else throw e;
    }
  }
}
defineClass(RequireNonNull, "RequireNonNull");
