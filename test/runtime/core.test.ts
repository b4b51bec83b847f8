import { describe, expect, test } from "vitest";
import * as rt from "../../runtime/index.ts";

const { JavaObject, JavaInterface, defineClass, defineInterface, initialize, later, staticInitializer } = rt;

/** What Java would print for the exception that an action throws. */
function failure(action) {
  try {
    action();
  } catch (thrown) {
    return String(rt.caught(thrown));
  }
  return "no exception";
}

describe("interfaces", () => {
  class General extends JavaInterface {
    greet() {
      return "general";
    }
  }
  defineInterface(General, "t.General");
  class Specific extends JavaInterface {
    greet() {
      return "specific";
    }
  }
  defineInterface(Specific, "t.Specific", { extends: [General] });

  function instanceOf(base, interfaces) {
    class Subject extends base {}
    defineClass(Subject, "t.Subject", { implements: interfaces });
    return new Subject();
  }

  test("the most specific default wins, in any order", () => {
    expect(instanceOf(JavaObject, [General, Specific]).greet()).toBe("specific");
    expect(instanceOf(JavaObject, [Specific, General]).greet()).toBe("specific");
    expect(instanceOf(instanceOf(JavaObject, [General]).constructor, [Specific]).greet()).toBe("specific");
    expect(instanceOf(instanceOf(JavaObject, [Specific]).constructor, [General]).greet()).toBe("specific");
  });

  test("supertypes that load late are linked, and a class's method beats a default", () => {
    class Sub extends later(() => Base) {}
    defineClass(Sub, "t.Sub", { implements: [Specific, later(() => Marker)] });
    class Leaf extends Sub {}
    defineClass(Leaf, "t.Leaf");
    class Base extends JavaObject {
      greet() {
        return "class";
      }
    }
    defineClass(Base, "t.Base");
    const Marker = rt.javaInterface("t.Marker");
    defineClass(class extends JavaObject {}, "t.Next");
    const leaf = new Leaf();
    expect([leaf.greet(), leaf instanceof Base, leaf instanceof General, leaf instanceof Marker]).toEqual([
      "class",
      true,
      true,
      true,
    ]);
  });

  test("an interface made by javaInterface is linked without waiting for another definition", () => {
    class Early extends JavaObject {}
    defineClass(Early, "t.Early", { implements: [later(() => Late)] });
    const Late = rt.javaInterface("t.Late");
    expect(new Early() instanceof Late).toBe(true);
  });

  test("strings and arrays have their interfaces", () => {
    const types = [rt.CharSequence, rt.Comparable, rt.Serializable, rt.Cloneable, JavaObject];
    expect(types.map((type) => rt.isInstance("s", type))).toEqual([true, true, true, false, true]);
    expect(types.map((type) => rt.isInstance(new Int32Array(0), type))).toEqual([false, false, true, true, true]);
    expect(types.some((type) => rt.isInstance(null, type))).toBe(false);
  });

  test("a lambda is an object with defaults, under each of its names", () => {
    const both = rt.lambda([Specific, rt.Serializable], ["run", "go"], () => 7);
    expect([both.run(), both.go(), both.greet(), both instanceof rt.Serializable]).toEqual([7, 7, "specific", true]);
    expect(both.equals(both)).toBe(true);
  });
});

describe("initialization", () => {
  function hierarchy(log, baseInitializer = () => {}) {
    class Base extends JavaObject {
      static LIMIT = 3;
      static count = 0;
      static read() {
        return Base.count;
      }
      static [staticInitializer]() {
        log.push(`Base saw ${Base.read()}`);
        baseInitializer();
        Base.count = 1;
      }
    }
    defineClass(Base, "t.Base", { constants: ["LIMIT"] });
    class Sub extends Base {
      static own() {}
    }
    defineClass(Sub, "t.Sub");
    return { Base, Sub };
  }

  test("runs once, on first use, and leaves plain members", () => {
    const log = [];
    const { Base, Sub } = hierarchy(log);
    expect([Base.LIMIT, log]).toEqual([3, []]);
    Sub.own();
    expect(log).toEqual(["Base saw 0"]);
    expect([Base.read(), initialize(Sub), log.length]).toEqual([1, Sub, 1]);
    expect(Object.getOwnPropertyDescriptor(Base, "count")).toMatchObject({ value: 1, writable: true });
  });

  test("a store initializes first", () => {
    const { Base } = hierarchy([]);
    Base.count = 5;
    expect(Base.count).toBe(5);
  });

  test("a failure makes the class and its subclass unusable", () => {
    const { Base, Sub } = hierarchy([], () => null.field);
    expect(failure(() => initialize(Sub))).toBe("java.lang.ExceptionInInitializerError");
    expect(failure(() => Base.count)).toBe("java.lang.NoClassDefFoundError: Could not initialize class t.Base");
    expect(failure(() => Sub.own())).toBe("java.lang.NoClassDefFoundError: Could not initialize class t.Sub");
  });
});

describe("early fields", () => {
  class Root extends JavaObject {
    constructor() {
      super();
      this.seen = [this.outer, this.inner];
    }
  }
  class Middle extends Root {
    constructor(argument) {
      rt.early(new.target, { inner: "middle" });
      super(argument());
    }
  }
  class Leaf extends Middle {
    constructor(label, argument = () => null) {
      rt.early(new.target, { outer: label });
      super(argument);
    }
  }

  test("go to the right object when constructions nest", () => {
    let nested;
    const first = new Leaf("first", () => (nested = new Leaf("nested")));
    expect([first.seen, nested.seen]).toEqual([
      ["first", "middle"],
      ["nested", "middle"],
    ]);
  });

  test("survive a construction that fails on the way", () => {
    class Other extends Leaf {}
    const leaf = new Leaf("kept", () => failure(() => new Other("lost", () => null.field)));
    expect(leaf.seen).toEqual(["kept", "middle"]);
  });
});

describe("arrays", () => {
  test("accesses are checked", () => {
    const strings = rt.newArray(rt.JavaString, 2);
    const outOfBounds = "java.lang.ArrayIndexOutOfBoundsException: Index";
    expect(rt.at(strings, 1)).toBe(null);
    expect(failure(() => rt.at(strings, 2))).toBe(`${outOfBounds} 2 out of bounds for length 2`);
    expect(failure(() => rt.setIntAt(new Int32Array(1), -1, 0))).toBe(`${outOfBounds} -1 out of bounds for length 1`);
    expect(failure(() => rt.setAt(rt.cloneArray(strings), 0, rt.Integer.valueOf(1)))).toBe(
      "java.lang.ArrayStoreException: java.lang.Integer",
    );
  });

  test("know their types", () => {
    const grid = rt.newArrays(rt.arrayType(rt.arrayType(rt.JavaString)), 2, 3);
    expect([rt.getClass(grid).getName(), grid[1].length]).toEqual(["[[Ljava.lang.String;", 3]);
    expect(rt.isInstance(grid, rt.arrayType(rt.arrayType(rt.Comparable)))).toBe(true);
    expect(rt.isInstance(rt.newBooleanArray(1), rt.arrayType(JavaObject))).toBe(false);
    rt.setAt(grid, 0, grid[1]);
    expect(failure(() => rt.setAt(grid, 0, []))).toBe("java.lang.ArrayStoreException: [Ljava.lang.Object;");
    expect(rt.newArrays(rt.arrayType(Int32Array), 1, 2)[0]).toEqual(new Int32Array(2));
  });
});

describe("caught", () => {
  const overflow = () => overflow() + 1;

  test.each([
    ["NullPointerException", () => null.field],
    ["NullPointerException", () => (null.field = 1)],
    ["NullPointerException", (none = null) => [...none]],
    ["NullPointerException", (none = null) => Math.max(...none)],
    ["NullPointerException", ({ field } = null) => field],
    ["NullPointerException", () => rt.receiver(null).method()],
    ["NegativeArraySizeException: -2", () => new Int32Array(-2)],
    ["StackOverflowError", overflow],
    ["ArithmeticException: / by zero", () => rt.intRemainder(1, 0)],
  ])("sees %s", (name, action) => {
    expect(failure(action)).toBe(`java.lang.${name}`);
  });

  test("gives the same exception each time, and leaves other errors alone", () => {
    const nullAccess = new TypeError("Cannot read properties of null (reading 'x')");
    const bug = new TypeError("Cannot read properties of undefined (reading 'x')");
    expect(rt.caught(nullAccess)).toBe(rt.caught(nullAccess));
    expect(rt.caught(bug)).toBe(bug);
  });
});

test("conversions saturate, and round once", () => {
  expect([NaN, -0.5, 3e9, -3e9].map(rt.doubleToInt)).toEqual([0, 0, 2 ** 31 - 1, -(2 ** 31)]);
  expect(rt.doubleToLong(Infinity)).toBe(2n ** 63n - 1n);
  expect(rt.longToFloat(2n ** 60n + 2n ** 36n + 1n)).toBe(2 ** 60 + 2 ** 37);
  expect([rt.intDivide(-(2 ** 31), -1), rt.intRemainder(-4, 2)]).toEqual([-(2 ** 31), 0]);
});

test("whole powers are the nearest double", () => {
  for (let exponent = -22; exponent <= 22; exponent++) {
    expect(rt.JavaMath.pow(10, exponent)).toBe(Number(`1e${exponent}`));
  }
  expect(rt.JavaMath.pow(-3, 35)).toBe(Number((-3n) ** 35n));
});

test("a stack trace names the Java class that declares each method", () => {
  class Failure extends rt.RuntimeException {}
  defineClass(Failure, "shop.Failure");
  class Base extends JavaObject {
    price_int() {
      return new Failure();
    }
  }
  defineClass(Base, "shop.Till$Base");
  class Till extends Base {
    static made = null;
    failure = this.price_int();
    price_int() {
      return super.price_int();
    }
    static open() {
      return Till.made.failure;
    }
    static [staticInitializer]() {
      Till.made = new Till();
    }
  }
  defineClass(Till, "shop.Till");
  expect(Till.open().getStackTrace().map(String)).toEqual([
    "shop.Till$Base.price(Till.java)",
    "shop.Till.price(Till.java)",
    "shop.Till.<init>(Till.java)",
    "shop.Till.<clinit>(Till.java)",
  ]);
});
