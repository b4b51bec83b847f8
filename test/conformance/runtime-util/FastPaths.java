import java.util.*;
import java.util.stream.*;

/** Both sides of each size and shape at which the runtime changes its method. */
public class FastPaths {
  record Mixed(int i, long l, double d, float f, char c, boolean b, String s, List<Integer> list) {}

  record OwnEquals(int id, String note) {
    @Override
    public boolean equals(Object other) {
      return other instanceof OwnEquals that && id == that.id;
    }
  }

  record OwnHash(int id) {
    @Override
    public int hashCode() {
      return 7;
    }
  }

  static class Traceless extends RuntimeException {
    Traceless() {
      super("traceless", null, false, false);
    }
  }

  static class Refilled extends RuntimeException {
    @Override
    public Throwable fillInStackTrace() {
      return super.fillInStackTrace();
    }
  }

  public static void main(String[] args) {
    sorting();
    builders();
    longs();
    records();
    lists();
    System.out.println(new Traceless().getStackTrace().length + " " + new Refilled().getStackTrace()[0].getMethodName());
    System.out.println(new RuntimeException().getStackTrace()[0].getMethodName());
  }

  static void sorting() {
    Random random = new Random(1);
    for (int length : new int[] {511, 512, 3000}) {
      int[] values = random.ints(length).toArray();
      values[5] = Integer.MIN_VALUE;
      values[6] = Integer.MAX_VALUE;
      int[] part = values.clone();
      Arrays.sort(values);
      Arrays.sort(part, 3, length - 2);
      System.out.println(Arrays.hashCode(values) + " " + Arrays.hashCode(part) + " " + Arrays.binarySearch(values, 0));
    }
  }

  static void builders() {
    Random random = new Random(2);
    for (int steps : new int[] {10, 64, 66, 300, 20_000}) {
      for (int rarity : new int[] {8, 500}) {
        StringBuilder text = new StringBuilder();
        int seen = 0;
        for (int i = 0; i < steps; i++) {
          switch (random.nextInt(rarity)) {
            case 0 -> text.append("\ud83d\ude00").append(i);
            case 1 -> text.setLength(Math.max(0, text.length() - 2));
            case 2 -> seen += text.substring(text.length() / 2).hashCode();
            case 3 -> seen += i % 5 == 0 ? text.reverse().length() : text.capacity();
            default -> text.append((char) ('a' + i % 26));
          }
        }
        System.out.println(text.length() + " " + text.capacity() + " " + text.toString().hashCode() + " " + seen);
      }
    }
    for (boolean isEdited : new boolean[] {false, true}) {
      for (String wanted : List.of("", "ab", "bab", "ababa!")) {
        for (int from : new int[] {-1, 0, 1, 3, 5, 6, Integer.MAX_VALUE}) {
          StringBuilder text = new StringBuilder("aba");
          if (isEdited) text.setCharAt(0, 'a');
          text.append("ba");
          System.out.print(text.indexOf(wanted, from) + "," + text.lastIndexOf(wanted, from) + " ");
        }
      }
      System.out.println();
    }
  }

  static void longs() {
    for (long value : new long[] {0, -1, 127, -129, 0x8123456789abcdefL, Long.MAX_VALUE, Long.MIN_VALUE}) {
      long rotations = 0;
      for (int distance = -65; distance <= 65; distance++) rotations = 31 * rotations + Long.rotateLeft(value, distance);
      System.out.println(rotations + " " + Long.hashCode(value) + " " + Long.valueOf(value).intValue() + " "
          + Math.floorMod(value, 97L) + " " + Math.floorMod(value, -97) + " " + Math.floorMod(value, Long.MIN_VALUE) + " "
          + Long.parseLong(Long.toString(value)) + " " + Long.parseLong(Long.toString(value, 36), 36));
    }
    for (double value : new double[] {-0.9, 2147483647.5, 2147483648.0, -2147483648.5, -2147483649.0, Double.NaN}) {
      System.out.print((long) value + " ");
    }
    System.out.println();
  }

  static void records() {
    for (int round = 0; round < 2; round++) {
      Mixed mixed = new Mixed(-1, -5L << 33, Double.NaN, -0f, 'x', true, null, List.of(1000));
      System.out.println(mixed.hashCode() + " " + mixed.equals(null) + " " + mixed.equals("text") + " "
          + mixed.equals(new Mixed(-1, -5L << 33, Double.NaN, -0f, 'x', true, null, List.of(1000))) + " "
          + mixed.equals(new Mixed(-1, -5L << 33, Double.NaN, 0f, 'x', true, null, List.of(1000))));
      System.out.println(new OwnEquals(1, "a").hashCode() + " " + new OwnEquals(1, "a").equals(new OwnEquals(1, "b")));
      System.out.println(new OwnHash(1).equals(new OwnHash(1)) + " " + new OwnHash(1).hashCode());
    }
  }

  static void lists() {
    List<String> backwards = new ArrayList<>(List.of("a", "b", "c")) {
      @Override
      public Iterator<String> iterator() {
        return List.of("c", "b", "a").iterator();
      }
    };
    for (String letter : backwards) System.out.print(letter);
    for (String removed : List.of("a", "b", "c")) {
      List<String> letters = new ArrayList<>(List.of("a", "b", "c"));
      try {
        for (String letter : letters) if (letter.equals(removed)) letters.remove(letter);
        System.out.print(" " + letters);
      } catch (ConcurrentModificationException e) {
        System.out.print(" changed");
      }
    }
    System.out.println();
    // All four have one hash.
    System.out.println(Stream.of("AaAa", "BBBB", "AaAa", "AaBB", "BBBB", "BBAa", "AaBB").map(List::of).distinct().toList());
  }
}
