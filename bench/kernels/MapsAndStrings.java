import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/** Builds a text and counts its words, then counts with Integer and record keys. */
class MapsAndStrings implements Kernel {
  private static final int WORDS = 200_000;
  private static final int STEPS = 200_000;

  private record Point(int x, int y) {}

  private final String[] vocabulary = new String[5_000];

  MapsAndStrings() {
    Random random = new Random(1);
    for (int i = 0; i < vocabulary.length; i++) {
      char[] letters = new char[3 + random.nextInt(8)];
      for (int j = 0; j < letters.length; j++) {
        letters[j] = (char) ('a' + random.nextInt(26));
      }
      vocabulary[i] = new String(letters);
    }
  }

  @Override
  public long run() {
    int checksum = 0;
    for (Map.Entry<String, Integer> entry : countWords(writeText()).entrySet()) {
      checksum = 31 * checksum + entry.getKey().length() * entry.getValue();
    }
    return (long) checksum + countRemainders() + countVisited();
  }

  @Override
  public long expected() {
    return -1207038138L;
  }

  private String writeText() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < WORDS; i++) {
      text.append(vocabulary[(i * 31 + i / 7) % (1 + i % vocabulary.length)]);
      text.append(i % 12 == 11 ? '\n' : ' ');
    }
    return text.toString();
  }

  private static Map<String, Integer> countWords(String text) {
    Map<String, Integer> counts = new HashMap<>();
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      if (!Character.isLetter(text.charAt(i))) {
        counts.merge(text.substring(start, i), 1, Integer::sum);
        start = i + 1;
      }
    }
    return counts;
  }

  private static int countRemainders() {
    Map<Integer, Integer> counts = new HashMap<>();
    for (int i = 0; i < STEPS; i++) {
      int key = i * 7919 % 20_011;
      counts.put(key, counts.getOrDefault(key, 0) + 1);
    }
    int most = 0;
    for (int count : counts.values()) {
      most = Math.max(most, count);
    }
    return counts.size() * most;
  }

  /** How many points a random walk visits. */
  private static int countVisited() {
    Set<Point> visited = new HashSet<>();
    Random random = new Random(2);
    int x = 0;
    int y = 0;
    for (int i = 0; i < STEPS; i++) {
      switch (random.nextInt(4)) {
        case 0 -> x++;
        case 1 -> x--;
        case 2 -> y++;
        default -> y--;
      }
      visited.add(new Point(x, y));
    }
    return visited.size();
  }
}
