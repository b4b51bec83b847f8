import java.util.*;
import java.util.function.*;

class Numbers {
  int wraps(int a, int b) { a += b; a++; return a * b - 1; }
  int divides(int a, int b) { return (a / b) ^ (a / 2) ^ (a % b) ^ (a % 2) ^ (a >>> b); }
  boolean signs(int a, int b) { return (a >>> b) < Math.abs(a % 2); }
  long longs(long a, int n) { return (a + 1L) / n ^ (a >>> n) ^ (a << n); }
  float floats(float a) { return a * 0.1f; }
  byte narrows(int a, long b, double c) { return (byte) (a ^ (int) b ^ (int) c); }
  boolean eager(char c) { return c == 'a' & eager(c); }
  void compound(int[] counts) { counts[wraps(1, 2)] += 3; }
}

class Values {
  Object[] boxes(int n) { return new Object[] {n, true, 1.5}; }
  boolean same(Integer a, Integer b) { return a == b || a < 0; }
  String text(char c, double d, char[] letters) { return "" + c + d + letters; }
  boolean strings(String a, String b) { return a == b || "x".equals(a.substring(1)); }
  void arrays(int n) { int[] counts = new int[n]; String[] names = new String[n]; names[1] = "" + counts[2]; }
  String casts(Object o) { return o instanceof String ? "" : (String) o; }
  int erased(List raw) { List<String> names = raw; return names.get(0).length(); }
  int nulls(Map<String, String> map) { return map.get("k").length(); }
}

class Late {
  static { System.out.println("late"); }
  static int made;
  int size = size();
  Late() { show(1); }
  Late(int n) {}
  Late(String s) {}
  int size() { return 1; }
  void show(int n) {}
  void show(Object o) {}
}

class Later extends Late {
  int shown = 1;
  @Override void show(int n) { shown = n; }
}

sealed interface Shape permits Dot {}
record Dot(int x) implements Shape {}
enum Side { LEFT, RIGHT }

class Code {
  Late make(List<Integer> list) { list.remove(0); return new Late(toString()); }
  int qualified() { return make(null).made; }
  Runnable capture(int n) { return new Runnable() { public void run() { System.out.println(n); } }; }
  IntSupplier bound(String s) { return s::length; }
  void side(Side side) { switch (side) { case LEFT: qualified(); } }
  int shape(Shape shape) { return switch (shape) { case Dot dot -> dot.x(); }; }
  boolean pattern(Object o) { return o instanceof Dot dot && dot.x() > 0; }
  void statements(Scanner given, Object lock) {
    try (Scanner in = given) { in.next(); } catch (NoSuchElementException e) {} catch (RuntimeException e) {}
    assert lock != null;
    synchronized (lock) { qualified(); }
  }
  volatile boolean ready;
  void poll(Thread other) { other.start(); while (!ready) {} }
}
