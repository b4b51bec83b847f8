/// <reference path="nope.d.ts" />
//# sourceMappingURL=x.map
//@ sourceURL=x
/*! legal @license @preserve */
/** @jsx h @jsxImportSource evil @format @noformat @noprettier */
import java.util.*;
/** Doc &#42;/ out(); /* and *&#47; {@code *}/ <b>x</b>/ <i>/ y</i> </script> <!-- @internal
 * @param x a *\
 */
public class Main {
  /// md */ boom(); /*
  static int __proto__ = 1, constructor = 2, eval = 3, prototype = 4, name = 5, length = 6, arguments = 7, caller = 8;
  static class A { int __proto__ = 1, constructor = 2, toString = 3, valueOf = 4, then = 5, hasOwnProperty = 6;
    int constructor() { return constructor; } int __proto__() { return __proto__; } int __defineGetter__() { return 9; }
    static int prototype() { return 3; } static int call() {return 1;} static int apply() {return 2;} static int bind() {return 3;} }
  record R(int __proto__, int constructor, String eval) {}
  enum E { __proto__, constructor, prototype, name, eval, length, toString }
  interface I { int __proto__ = 4; int prototype = 5; default int constructor() { return 1; } static int __proto__() { return 2; } }
  interface F { int __proto__(int x); } interface G { int constructor(int x); }
  static class __proto__ {} static class constructor {} static class eval {} static class Symbol {} static class BigInt {} static class Error {} static class Array {} static class undefined {} static class require {} static class exports {}
  static int f(int a, int b) { return a + b; }
  public static void main(String[] args) {
    // a  System.exit(3);   System.exit(4);
    // b \u2028 System.exit(5); */ x
    /* c \u002a\u002f System.out.println("code"); /* d */
    /* e *\u002f System.out.println("code2"); \u002f/ f
    // g \u000a System.out.println("code3");
    int x = 1;
    // prettier-ignore
    int   y   =   /* @__PURE__ */ f(1, // h */ `
       2) + /*#__PURE__*/ f(/* @__KEY__ */ 3, /** @type {string} */ 4);
    // eslint-disable-next-line
    /* istanbul ignore next */ /* webpackIgnore: true */ /* @vite-ignore */
    //# debugId=1
    // <!-- --> </script> </SCRIPT
    // trailing \
    String s = "`${x}` \\ \\` \\${y} */ /* // </script> <!-- -->   \u2029 \ud800 \udc00x \0001 $";
    System.out.println(s.length() + " " + s.hashCode());
    String t = "$" + "{" + x + "`${x}\\" + y + "$" + '{' + "</scr" + "ipt>" + x + "<" + "!--\ud800" + '`' + '\\';
    System.out.println(t.length() + " " + t.hashCode());
    String u = """
        `${x}` */ </script> \\   \ud800
        <!-- \
        "\""" more and more and more and more text
        """;
    System.out.println(u.hashCode());
    char[] cs = {'`', '\\', '\u2028', '\ud800', '*', '/', '\''};
    switch (cs[0]) { case '`': System.out.println("tick"); break; case '\u2028': case '\n': break; }
    int __proto__ = 1, eval = 2, arguments = 3, constructor = 4, undefined = 5, NaN = 6, Infinity = 7, await = 8;
    __proto__: for (;;) { await: for (;;) { eval: for (;;) break __proto__; } }
    System.out.println(__proto__ + eval + arguments + constructor + undefined + NaN + Infinity + await + 0.0 / 0 + " " + 1.0 / 0);
    A a = new A();
    System.out.println(a.constructor() + a.__proto__() + a.toString + a.valueOf + A.prototype() + A.call() + A.apply() + A.bind() + a.getClass().getName());
    System.out.println(new R(1, 2, "x") + " " + new R(1, 2, "x").equals(new R(2, 2, "x")) + Arrays.toString(E.values()) + E.valueOf("__proto__") + E.prototype.ordinal());
    System.out.println(Main.__proto__ + Main.constructor + Main.eval + prototype + name + length + Main.arguments + caller);
    F g = v -> v + 1; G h = v -> v + 2;
    System.out.println(g.__proto__(1) + h.constructor(1) + I.__proto__ + I.prototype + I.__proto__() + new I() {}.constructor());
    System.out.println(new __proto__().getClass().getName() + new constructor().getClass() + new eval().getClass() + (1L << x) * y);
    Map<String, Integer> m = new HashMap<>(); m.put("__proto__", 1); System.out.println(m + " " + m.get("constructor"));
    return // r
      ;
  }
  static int g(int a) { return // why */
    a; }
  static int h(int a) { if (a > 0) throw /*   */ new RuntimeException(); return /* x   y */ a; }
}
