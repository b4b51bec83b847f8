// These pin the look of the output. The conformance suite proves its behaviour.
import { test } from "vitest";
import { expectGolden } from "../support/golden.ts";

const cases = {
  assertions: `import static org.junit.jupiter.api.Assertions.*;

    import org.junit.Assert;
    import org.junit.jupiter.params.provider.Arguments;

    class Checks {
        static Arguments check(int count, Integer boxed, double area, char letter, String name) {
            assertEquals(3, count);
            assertEquals(3, boxed, "boxed");
            assertEquals(true, count > 0);
            assertEquals(2.5, area);
            assertEquals(2, area, 1e-9);
            assertEquals(2, area);
            assertEquals('a', letter);
            assertSame("a", name);
            assertThrows(IllegalArgumentException.class, () -> Integer.parseInt(name));
            assertDoesNotThrow(() -> Integer.parseInt("1"));
            Assert.assertEquals("old", 3, count);
            return Arguments.of(1, 2L, 2.5, 2.0, true);
        }
    }`,
  "optional-parameters": `class Grid {
      final int cells;

      Grid() { this(8); }

      Grid(int width) { this(width, width); }

      Grid(int width, int height) { cells = width * height; }

      private static class Failure extends RuntimeException {
          /** Has no cause yet. */
          Failure(String message) { super(message); }

          Failure(String message, Throwable cause) { super(message, cause); }
      }
  }`,
  records: `record Reading(String sensor, double value) {}

  final class Readings {
      private Readings() {}

      static Reading zero(String sensor) { return new Reading(sensor, 0); }
  }`,
  "rest-parameters": `class Log {
      static String line(String format, Object... args) { return "> " + format.formatted(args); }
      static String warning(String format, Object... args) { return line("! " + format, args); }
      static int count(String... names) { return names.length; }
      static String[] keep(String... names) { return names; }
      static String use() { return warning("%s of %s", "one", "two") + count() + keep("a").length; }
  }`,
  "native-strings": `class Words {
      static boolean isYes(String word) { return word != null && (word.equals("y") || word.startsWith("yes")); }
      static boolean isNo(String word) { return word.equals("no") || "n".equals(word); }
      static String dotted(String word) {
          StringBuilder out = new StringBuilder();
          for (int i = 0; i < word.length(); i++) out.append(word.charAt(i)).append('.');
          return out.toString();
      }
      static String usage(String name) {
          return "Usage: " + name + " [options] file, where the options are as follows. "
              + "Give --help to see more of them, or --version to see the version.";
      }
  }`,
  "arrow-parameters": `import java.util.*;
  import java.util.function.*;

  class Filter {
      private final Predicate<String> test;

      Filter(Predicate<String> test) { this.test = test; }
      static void twice(Runnable step) { step.run(); step.run(); }
      static void prune(List<String> names, Predicate<String> test) { names.removeIf(test); }
      static void copy(List<String> from, Queue<String> to) { from.forEach(to::add); }
      static Filter blank() { return new Filter(String::isBlank); }
  }`,
  "plain-statics": `import java.util.*;
  import java.util.regex.Pattern;

  class Units {
      static final Pattern AMOUNT = Pattern.compile("([0-9]+) (m|km)");
      static final List<String> NAMES = List.of("m", "km");
      static final Map<String, String> PLURALS = new HashMap<>();

      static {
          PLURALS.put("foot", "feet");
      }
  }`,
  "int-arithmetic": `class Mean {
      static int whole(int total, int count) { return total / count; }
      static double exact(double total, int count) { return total / count; }
      static int hash(int a, int b) { return a * 31 + b + 0xFFFFFFFF; }
      static int sum(int[] values) {
          int sum = 0;
          for (int i = 0; i < values.length; i++) sum += values[i];
          return sum;
      }
  }`,
  ranges: `class Ranges {
      private static final String[] UNITS = {"m", "km"};
      private int[] items = new int[8];
      private int size;
      void push(int item) { items[size++] = item; }
      static String unit(int i, double length) { return String.format("%d: %.1f %s", i, length, UNITS[i & 1]); }
      static void swap(int[] a, int i, int j) { int held = a[i]; a[i] = a[j]; a[j] = held; }
      static int gcd(int a, int b) { return b == 0 ? Math.max(a, 1) : gcd(b, a % b); }
      static long area(int width, int height, long margin) { return (long) width * height + margin; }
      static void repeat(int times, int[] counts, int k) { while (times-- > 0) counts[k] += 2; }
      static int evens(int[] values) {
          int count = 0;
          for (int value : values) if (value % 2 == 0) count++;
          return count;
      }
      static int find(int[] sorted, int key) {
          int low = 0, high = sorted.length - 1;
          while (low <= high) {
              int middle = low + (high - low) / 2;
              if (sorted[middle] == key) return middle;
              if (sorted[middle] < key) low = middle + 1;
              else high = middle - 1;
          }
          return -1;
      }
      static int common(String a, String b) {
          int m = a.length(), n = b.length();
          int[][] best = new int[m + 1][n + 1];
          for (int i = 1; i <= m; i++)
              for (int j = 1; j <= n; j++)
                  best[i][j] = a.charAt(i - 1) == b.charAt(j - 1) ? best[i - 1][j - 1] + 1 : Math.max(best[i - 1][j], best[i][j - 1]);
          return best[m][n];
      }
  }`,
  "other-numbers": `class Mix {
      static long mix(long id, int salt) { return (id ^ id >>> 32) * 1_000_003L + salt; }
      static float half(float value) { return value * 0.5f + 0.1f; }
      static char upper(char letter) { return (char) (letter - 'a' + 'A'); }
      static String show(double value, char unit) { return "about " + value + unit; }
  }`,
  nulls: `class Node {
      Node next;
      final int value;

      Node(int value) { this.value = value; }

      int last() {
          Node node = this;
          while (node.next != null) node = node.next;
          return node.value;
      }

      int second() { return next.value; }
  }`,
  constructors: `class Range {
      private final int from;
      private final int to;

      Range(int to) { this(0, to); }

      Range(int from, int to) {
          this.from = from;
          this.to = to;
      }

      Range(String text) { this(Integer.parseInt(text)); }
  }`,
  "early-fields": `abstract class Base {
      Base() { reset(); }
      abstract void reset();
  }

  class Counter extends Base {
      int count = 1;
      void reset() { count = 0; }
  }`,
  overloads: `class Log {
      int size;
      int size() { return size; }
      void write(String text) { write(text, 1); }
      void write(String text, int times) { size += times; }
  }`,
  "interfaces-and-lambdas": `interface Rule<T> {
      boolean allows(T value);
      default Rule<T> negate() { return value -> !allows(value); }
  }

  interface Named { String name(); }

  class Short implements Rule<String> {
      public boolean allows(String value) { return value.length() < 4; }
  }`,
  "inner-classes": `class Shelf {
      private int count;

      class Slot {
          int position() { return count; }
      }

      Runnable adder(int amount) {
          return new Runnable() {
              public void run() { count += amount; }
          };
      }
  }`,
  exceptions: `class Parser {
      static int parse(String text) {
          try {
              return Integer.parseInt(text);
          } catch (NumberFormatException | NullPointerException e) {
              throw new IllegalArgumentException("not a number: " + text, e);
          } finally {
              assert text != null;
          }
      }
  }`,
  comments: `import java.util.*;

/**
 * Keeps <b>notes</b> in a {@code List<String>}; see {@link #add(String, int)} and {@link List#size() its size}.
 * <p>
 * A note is one of:
 * <ul>
 *   <li>text, if {@code a < b} &amp; <i>short</i></li>
 *   <li>a glob such as <code>**&#47;*.java</code>
 *     <ol><li>first<li>second</ol>
 * </ul>
 * <pre>{@code
 *   if (notes.isEmpty()) {
 *     notes.add("@home", 1);
 *   }
 * }</pre>
 * More in <a href="https://example.org/notes">the guide</a>.<br>
 * Ends *&#47; here, &#64;home.
 *
 * @param <T> the owner
 * @see List#add(Object)
 */
class Notes<T> {
    static final int[] LIMITS = {
        // the smallest
        1, // one line
        20, /* a page */ 300
    };

    /**
     * <table><caption>Weights</caption>
     * <tr><th>Row</th><th>Use</th></tr>
     * <tr><td>0</td><td>{@code low}</td></tr>
     * </table>
     */
    static final byte[] WEIGHTS = {
        // a   b   c
           1, -1,  3, // low
          10, 20, 30  // high
    };

    @Deprecated int count;

    /**
     * {@return the new size}
     * @param in the text
     * @param times   how often
     * @exception IllegalStateException if full
     */
    @Deprecated(since = "2")
    int add(String in, int times) {
        return Math.max(/* at least */ times, // never fewer
            count /* so far */);
    }

    /// Finds \`[Long]\` notes in a [List], like \`*/\`.
    ///
    /// @return how many
    long find(List<String> notes, boolean all) {
        if (all // asked for
                // or nothing to filter
                || notes.isEmpty()) return // nothing
            0;
        return notes.stream() // in order
            // blank ones do not count
            .filter(note -> !note.isEmpty())
            .count();
    }

    /** {@inheritDoc} */
    public String toString() { return "a" + // folded
        count; }
}`,
  statements: `import java.io.*;

  class Reader {
      static void show(InputStream in, int kind) {
          int first;
          try (InputStream source = in) {
              System.out.println(switch (kind) { case 0 -> "text"; default -> "data"; });
              System.out.println(switch (kind) { case 0 -> 'a'; case 1, 2, 3 -> 'b'; default -> '?'; });
              switch (kind) {
                  case 4, 5: source.reset();
                  // the others need nothing
              }
              source.skip(1);
          } catch (IOException e) {
              throw new UncheckedIOException(e);
          }
          first = kind;
          try {
              show(in, first);
          } catch (RuntimeException e) {
              e.printStackTrace();
          }
      }
  }`,
  "import-cycle": {
    "Shape.java": `abstract class Shape { static Shape unit() { return new Square(); } }`,
    "Square.java": `class Square extends Shape { Colour colour; }`,
    "Colour.java": `class Colour { }`,
  },
  "missing-jdk-member": `class Window { Object frame = new javax.swing.JFrame("title"); }`,
  "casts-and-inference": `import java.util.*;
  import java.util.stream.*;

  class Version implements Comparable<Version> {
      int[][] parts = new int[2][3];
      List<Version>[] older = new List[2];

      public int compareTo(Version other) { return parts.length - other.parts.length; }

      public boolean equals(Object other) { return other instanceof Version && compareTo((Version) other) == 0; }

      boolean isSame(Object o) {
          if (o == null || getClass() != o.getClass()) return false;
          Version that = (Version) o;
          return parts == that.parts;
      }

      static String describe(Version[] versions, Map<Version, String> names) {
          Arrays.sort(versions, Comparator.comparingInt(version -> version.parts.length));
          List<Version> all = Arrays.stream(versions).collect(Collectors.toList());
          String first = names.get(all.get(0));
          return first + names.values().stream().collect(Collectors.joining(" < "));
      }
  }`,
  "repeated-accessor": `record Box(Object value) {
    public Object value() { return value; }
    static int size(Box box) {
        return switch (box) {
            case Box(String text) -> text.length();
            case Box(Object other) -> 1;
        };
    }
}`,
  "null-annotations": {
    "shop/package-info.java": `@NullMarked
    package shop;

    import org.jspecify.annotations.NullMarked;`,
    "shop/Cart.java": `package shop;

    import java.util.*;
    import org.jspecify.annotations.*;

    class Cart {
        List<@Nullable String> notes = new ArrayList<>();
        @Nullable String[] labels = {};
        String @Nullable [] tags = {};
        @javax.annotation.CheckForNull String[] codes = {};

        String find(Map<String, String> names) { return names.get("key"); }

        @NullUnmarked
        String findUnmarked(Map<String, String> names) { return names.get("key"); }

        @NullUnmarked
        @lombok.NonNull String findDeclared(Map<String, String> names) { return names.get("key"); }

        record Line(@Nullable String note, String item) {}
    }`,
  },
  "null-elements": `import java.util.*;

  class Node {
      Node[] children = new Node[26];
      int depth;

      static Node[] row(int length) {
          Node[] nodes = new Node[length];
          for (int i = 0; i < length; i++) nodes[i] = new Node();
          return nodes;
      }

      static Node firstChild(Deque<Node> queue) {
          Node node = queue.poll();
          node.depth = 0;
          return node.children[0];
      }

      static List<String> padded(String text) {
          List<String> cells = new ArrayList<>();
          cells.add(null);
          switch (text.trim()) { case "" -> cells.clear(); default -> cells.add(text); }
          return cells;
      }
  }`,
  "pattern-bindings": `sealed interface Expr {
    record Num(int value) implements Expr {}
    record Neg(Expr operand) implements Expr {}

    static int eval(Expr expr) {
        return switch (expr) {
            case Num num -> num.value();
            case Neg(Neg(var inner)) -> eval(inner);
            case Neg(var operand) -> -eval(operand);
        };
    }

    static boolean isZero(Object other) {
        if (!(other instanceof Neg neg)) return false;
        return neg.operand() instanceof Num num && num.value() == 0;
    }
}`,
  "overload-dispatch": `public class Codec {
    public String encode(String text) { return text; }
    public byte[] encode(byte[] data) { return data; }
}`,
  "suspension-reach": `import java.util.*;
import java.util.concurrent.BlockingQueue;

public class Kitchen {
    private final List<Runnable> orders = new ArrayList<>();
    private final List<Runnable> listeners = new ArrayList<>();
    private final Object[] ovens = { new Object(), new Object() };
    private int served;

    public void order(BlockingQueue<String> hatch, int oven) {
        listeners.add(() -> System.out.println("served"));
        orders.add(() -> {
            synchronized (ovens[oven]) {
                try {
                    hatch.put("pie");
                } catch (InterruptedException e) {
                    return;
                }
            }
            serve();
        });
    }

    public void open() {
        new Thread(this::cook).start();
    }

    private void cook() {
        for (Runnable order : orders) order.run();
    }

    private synchronized void serve() {
        served++;
        for (Runnable listener : listeners) listener.run();
    }
}`,
  "string-identity": `class Same { static boolean same(String a, String b) { return a == b; } }`,
};

test.each(Object.entries(cases))("%s", (name, java) => expectGolden(name, java));
