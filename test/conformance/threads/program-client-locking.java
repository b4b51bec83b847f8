// A thread sleeps while it holds the monitor of a synchronized collection.
import java.util.*;
import java.util.concurrent.*;

public class ProgramClientLocking {
    static void nap() {
        try {
            Thread.sleep(2);
        } catch (InterruptedException e) {
        }
    }

    static void whileHeld(Object lock, Runnable holder, Runnable other)
            throws InterruptedException {
        CountDownLatch held = new CountDownLatch(1);
        Thread thread =
                new Thread(
                        () -> {
                            synchronized (lock) {
                                held.countDown();
                                holder.run();
                            }
                        });
        thread.start();
        held.await();
        other.run();
        thread.join();
    }

    public static void main(String[] args) throws Exception {
        List<String> names = Collections.synchronizedList(new ArrayList<>(List.of("ann", "bob")));
        whileHeld(
                names,
                () -> {
                    for (String name : names) {
                        nap();
                        System.out.println(name);
                    }
                },
                () -> {
                    names.add("cy");
                    names.remove(0);
                    names.add(0, "di");
                    names.sort(Comparator.reverseOrder());
                });
        Map<String, Integer> stock = Collections.synchronizedMap(new TreeMap<>());
        whileHeld(
                stock,
                () -> {
                    if (!stock.containsKey("tea")) {
                        nap();
                        stock.put("tea", 1);
                    }
                },
                () -> {
                    stock.merge("tea", 5, Integer::sum);
                    stock.computeIfAbsent("jam", k -> k.length());
                    int n = stock.get("tea") + stock.getOrDefault("x", 1);
                    System.out.println(n + " " + stock.get("none") + stock.keySet().size());
                });
        Vector<Integer> numbers = new Vector<>(List.of(1, 2));
        whileHeld(
                numbers,
                () -> {
                    int last = numbers.size() - 1;
                    nap();
                    System.out.println(numbers.get(last));
                },
                () -> numbers.removeElementAt(numbers.size() - 1));
        Hashtable<String, String> table = new Hashtable<>();
        whileHeld(
                table,
                () -> {
                    nap();
                    table.put("k", "holder");
                },
                () -> System.out.println(table.put("k", "other")));
        System.out.println(names + " " + stock + " " + numbers + " " + table);
    }
}
