import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Queries a list of orders with streams. */
class Streams implements Kernel {
  private static final String[] REGIONS = {"north", "south", "east", "west", "centre"};

  private record Order(int id, String customer, String region, int quantity, double price) {
    double total() {
      return quantity * price;
    }
  }

  private final List<Order> orders = new ArrayList<>();

  Streams() {
    Random random = new Random(3);
    for (int id = 0; id < 150_000; id++) {
      String customer = "customer" + random.nextInt(2_000);
      String region = REGIONS[random.nextInt(REGIONS.length)];
      orders.add(new Order(id, customer, region, 1 + random.nextInt(20), random.nextInt(10_000) / 100.0));
    }
  }

  @Override
  public long run() {
    double revenue = orders.stream().filter(order -> order.quantity() > 5).mapToDouble(Order::total).sum();

    Map<String, Long> ordersByRegion =
        orders.stream().collect(Collectors.groupingBy(Order::region, Collectors.counting()));

    Map<String, List<Order>> ordersByCustomer = orders.stream().collect(Collectors.groupingBy(Order::customer));

    List<Integer> dearest = orders.stream()
        .filter(order -> order.region().equals("north"))
        .sorted(Comparator.comparingDouble(Order::total).reversed().thenComparing(Order::customer))
        .map(Order::id)
        .limit(100)
        .toList();

    String bulkBuyers = orders.stream()
        .filter(order -> order.quantity() == 20)
        .map(Order::customer)
        .distinct()
        .sorted()
        .collect(Collectors.joining(", "));

    int squares = IntStream.range(0, 1_000_000).filter(n -> n % 3 == 0).map(n -> n * n % 1_000).sum();

    return (long) revenue
        + ordersByRegion.get("east")
        + ordersByCustomer.values().stream().mapToInt(List::size).max().orElseThrow()
        + dearest.hashCode()
        + bulkBuyers.hashCode()
        + squares;
  }

  @Override
  public long expected() {
    return 2966027573L;
  }
}
