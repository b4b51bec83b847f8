import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Times a kernel: {@code Harness NAME ITERATIONS INNER} prints a line for each iteration, which is INNER runs.
 * Without arguments it prints the kernels' names.
 */
public class Harness {
  public static void main(String[] args) {
    Map<String, Supplier<Kernel>> kernels = new LinkedHashMap<>();
    kernels.put("MapsAndStrings", MapsAndStrings::new);
    kernels.put("Streams", Streams::new);
    kernels.put("ShortestPaths", ShortestPaths::new);
    kernels.put("Grids", Grids::new);
    kernels.put("LongHashing", LongHashing::new);

    if (args.length == 0) {
      kernels.keySet().forEach(System.out::println);
    } else if (args.length == 3 && kernels.containsKey(args[0])) {
      measure(args[0], kernels.get(args[0]).get(), Integer.parseInt(args[1]), Integer.parseInt(args[2]));
    } else {
      System.err.println("Usage: Harness NAME ITERATIONS INNER, where NAME is one of " + kernels.keySet());
      System.exit(2);
    }
  }

  private static void measure(String name, Kernel kernel, int iterations, int inner) {
    for (int iteration = 0; iteration < iterations; iteration++) {
      long start = System.nanoTime();
      for (int i = 0; i < inner; i++) {
        long result = kernel.run();
        if (result != kernel.expected()) {
          throw new IllegalStateException(name + " gave " + result + ", not " + kernel.expected());
        }
      }
      long micros = (System.nanoTime() - start) / 1000;
      System.out.println(name + ": iterations=1 runtime: " + micros + "us");
    }
  }
}
