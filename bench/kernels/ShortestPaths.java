import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;

/** Dijkstra's algorithm on a random graph, with a priority queue. */
class ShortestPaths implements Kernel {
  private static final int NODES = 20_000;
  private static final int EDGES_PER_NODE = 6;
  private static final int SOURCES = 4;

  private record Edge(int to, int weight) {}

  private record Visit(int node, int distance) {}

  private final List<List<Edge>> graph = new ArrayList<>();

  ShortestPaths() {
    Random random = new Random(4);
    for (int node = 0; node < NODES; node++) {
      List<Edge> edges = new ArrayList<>();
      edges.add(new Edge((node + 1) % NODES, 100));
      while (edges.size() < EDGES_PER_NODE) {
        edges.add(new Edge(random.nextInt(NODES), 1 + random.nextInt(100)));
      }
      graph.add(edges);
    }
  }

  @Override
  public long run() {
    long total = 0;
    for (int source = 0; source < SOURCES; source++) {
      for (int distance : distancesFrom(source)) {
        total += distance;
      }
    }
    return total;
  }

  @Override
  public long expected() {
    return 16312332L;
  }

  private int[] distancesFrom(int source) {
    int[] distances = new int[NODES];
    Arrays.fill(distances, Integer.MAX_VALUE);
    distances[source] = 0;
    PriorityQueue<Visit> queue = new PriorityQueue<>(Comparator.comparingInt(Visit::distance));
    queue.add(new Visit(source, 0));
    while (!queue.isEmpty()) {
      Visit visit = queue.poll();
      if (visit.distance() > distances[visit.node()]) {
        continue;
      }
      for (Edge edge : graph.get(visit.node())) {
        int distance = visit.distance() + edge.weight();
        if (distance < distances[edge.to()]) {
          distances[edge.to()] = distance;
          queue.add(new Visit(edge.to(), distance));
        }
      }
    }
    return distances;
  }
}
