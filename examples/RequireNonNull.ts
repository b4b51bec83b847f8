import {
  catchOnly,
  defineClass,
  JavaObject,
  NullPointerException,
  Objects,
  TinySystem as System,
} from "javats/runtime";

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
      const e = catchOnly(thrown, NullPointerException);
      System.out.println(`missing: ${e.getMessage()}`);
    }
  }
}
defineClass(RequireNonNull, "RequireNonNull");
