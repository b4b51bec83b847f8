import module java.base;
import static java.lang.Math.*;
import java.lang.annotation.*;

/** Valid Java that a grammar can easily get wrong. javac 25 compiles it. */
public class Odd<T extends Comparable<T> & Cloneable> {
  @Target({ElementType.TYPE_USE, ElementType.TYPE_PARAMETER,}) @interface A { int v() default 1; String[] s() default {,}; int legacy()[] default {1}; }
  @interface B { A value() default @A(v = 1 > 2 ? 3 : 4); Class<?> c() default int[].class; int K = 1; enum E {} ; }
  sealed interface S permits P, Q, N {}
  record P(int x, S... rest) implements S { P { ; } static int z; }
  record Q<X>(@A X x) implements S { <Y> Q(Y y, int i) { this(null); } }
  static non-sealed class N implements S {}
  enum E { ; } enum F { , } enum G { @Deprecated X { }, Y(), ; }
  interface I { private static void p() {} default void d() {} }
  class In { In(@A Odd<T> Odd.this) {} <U> In(U u) {} class Deep {} }
  class Sub extends In {
    Sub() { Odd.this.super(); }
    Sub(int i) { new Odd<T>().super(); }
    Sub(long i) { int j = 1; Odd.this.<String>super(""); }
    Sub(char c) { if (c == 0) throw new Error(); <String>this("", 1); }
    <U> Sub(U u, int i) { <U>super(u); }
  }
  int record, var, sealed, when, yield, non, permits, module, open, to, with, transitive, größe, 𝒳, $;
  int[] a[] = {{}, {1,},}, b;
  int[] legacy(@A Odd<T> this, int @A [] x[], int @A ... y)[] { return null; }
  <U> @A U id(U u) { return u; }
  int record(int record) { return record; }
  void yield(int i) {}
  static final String K = "k";
  boolean ok;

  Object names(int i, int j, Object o, S s, List<String> list) throws Exception {
    record = var = sealed = when = yield = non-sealed;
    record++; var++; yield++; yield += 1; record(record); this.yield(1);
    var var = 1; int record = 2; final var when = ok;
    record: for (;;) { sealed: while (ok) continue record; break record; }
    yield: for (int k = 0, m[] = {}; k < j; k++, i--) ;
    for (var _ : list) ; for (final int row[] : a) ; for (i = 0, j = 1; i < j; ) ;
    enum L { X } record R<X>(X x) {} interface J {} abstract class C {} final record R2() {} strictfp enum L2 {}
    ok = i < j == j > i; ok = i < j | j > i; ok = (i < j) & (j > i); ok = (i < j & j > i); max(i < j ? 1 : 2, j > (i) ? 1 : 2);
    i = i >> 1 >>> 2 << 3; i >>>= 1; i >>= 1; i <<= 1; i = i \u003e\u003e\u003e 1; i = - -i + +i - ~i+++ ++i; (i)++; (i) = 1;
    o = (List<? extends List<int[]>>[]) o; o = (Runnable & Serializable) () -> {}; o = (Integer) ~-i; o = (int) -i; o = (i) - j;
    o = (Object) (Object) "s"; o = (@A String) o; o = (@A int) 'c'; o = (Object) int.class; o = (Map.Entry<?, ?>) null; o = (Object) switch (i) { default -> 1; };
    o = int[].class; o = String[][].class; o = void.class; o = java.util.Map.Entry.class; o = int.class.getName(); int.class.getName();
    IntFunction<int[]> f1 = int[]::new; IntFunction<List<?>[]> f2 = List<?>[]::new; Supplier<List<T>> f3 = ArrayList<T>::new;
    Function<T, T> f4 = this::<T>id; Supplier<String> f5 = super::toString, f6 = Odd.super::toString, f7 = ""::trim;
    Function<Odd<T>.In, String> f8 = Odd<T>.In::toString; Function<int[], Object> f9 = int[]::clone; Function<String, String> f10 = @A String::trim;
    IntBinaryOperator g1 = (_, _) -> 1, g2 = (var x, final var y) -> x, g3 = (int x, @A int y) -> { return y; };
    Consumer<int[]> g4 = (int... x) -> {}, g5 = (int x[]) -> {}, g6 = ok ? _ -> {} : x -> {};
    this.<T>id(null); Odd.this.<T>id(null); List.<int[]>of(); super.toString(); Odd.super.hashCode();
    o = new Odd<T>().new In().new Deep() {}; o = new <String>In(""); o = new ArrayList<>() {}; o = new java.util.@A ArrayList<@A T>();
    o = new int[1][]; o = new int[] {1}[0]; o = new int[1].length; o = new @A int @A [1] @A []; o = new List<?>[1]; o = new int[a[0][0]][b[0]];
    i = 1 + switch (i) { case 1, 2 -> 3; default -> { yield i; } } * 2;
    i = switch (i) { case 1: yield (i); case 2: yield -i; case 3: yield ++i; case 4: yield (int) 1L; case 5: yield i < j ? 1 : 2; default: yield yield; };
    i = switch (o) { case String t when ok -> 1; case Integer t when (ok) -> 2; case Long t when ok ? ok : when -> 3; case List<?> l when l.stream().anyMatch(x -> ok) -> 4; case null, default -> 5; };
    switch (s) { case P(int x, var _) when x > 0 -> {} case P _, N _ when ok -> throw new Error(); case Q<?>(_) -> i++; default -> {} }
    switch (K) { case (String) K -> {} case true ? "a" : K -> {} default -> {} }
    switch (i) {} switch (i) { case 1: case true ? 2 : 3: default: }
    ok = o instanceof final String t && o instanceof @A List<?> && o instanceof int[] u == ok || o instanceof Q<?>(P(int x, S[] _));
    try (var r = new StringReader(""); Reader _ = r; r;) {} catch (final IllegalStateException | @A IOError _) {} finally {}
    synchronized (this) { assert ok : ok ? 1 : 2; } do ; while (ok);
    if (ok) if (when) i++; else if (ok) j++; else i--; else if (ok) j--;
    return 1. + 09.5 + 0x1_0p1 + .5e-1f + 0_7 + 0b1_0L + 1e1_0 + 0X.8P0D + '\u005c'' + '\0' + '"';
  }
};
