import { defineClass, JavaBoolean, JavaObject, TinySystem as System } from "javats/runtime";

/** Boxing shares two Boolean objects; the constructor makes new ones. */
export class BooleanCaching extends JavaObject {
  static main(args: string[]): void {
    const boxed = JavaBoolean.TRUE;
    const constructed = new JavaBoolean(true);

    System.out.println(`valueOf is shared: ${JavaBoolean.valueOf(true) === JavaBoolean.TRUE}`);
    System.out.println(`boxing is shared: ${boxed === JavaBoolean.TRUE}`);
    System.out.println(`new is not: ${constructed === JavaBoolean.TRUE}`);
    System.out.println(`but it is equal: ${constructed.equals(boxed)}`);
  }
}
defineClass(BooleanCaching, "BooleanCaching");
