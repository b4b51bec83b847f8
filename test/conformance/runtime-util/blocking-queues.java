import java.util.*;
import java.util.concurrent.*;

public class Main {
    static void show(String label, Callable<Object> action) {
        try {
            System.out.println(label + ": " + action.call());
        } catch (Exception e) {
            System.out.println(label + ": " + (e instanceof NullPointerException ? "null" : e));
        }
    }

    static void exercise(BlockingQueue<String> queue) throws Exception {
        queue.put("a");
        show("offers", () -> queue.offer("b") + " " + queue.offer("c", 1, TimeUnit.MILLISECONDS) + " " + queue.offer("d", 1, TimeUnit.MILLISECONDS));
        show("full", () -> queue.add("e"));
        show("null", () -> queue.offer(null));
        show("state", () -> queue + " " + queue.remainingCapacity() + " " + queue.peek() + " " + queue.contains(null) + queue.remove(null));
        for (String each : queue) if (each.equals("a")) queue.remove("b");
        show("take", () -> queue.take() + queue);
        List<String> drained = new ArrayList<>();
        queue.addAll(List.of("x", "y"));
        show("drain", () -> queue.drainTo(drained, 1) + " " + queue.drainTo(drained, -1) + " " + queue.drainTo(drained) + " " + drained);
        show("drain to itself", () -> queue.drainTo(queue));
        show("empty", () -> queue.poll() + " " + queue.poll(1, TimeUnit.MILLISECONDS) + " " + queue.size());
        Thread.currentThread().interrupt();
        show("interrupted", () -> queue.take());
    }

    public static void main(String[] args) throws Exception {
        exercise(new ArrayBlockingQueue<>(3));
        exercise(new LinkedBlockingQueue<>(3));
        show("no room", () -> new ArrayBlockingQueue<String>(0));
        show("too many", () -> new ArrayBlockingQueue<>(1, true, List.of(1, 2)));
        show("copy", () -> new LinkedBlockingQueue<>(List.of(1, 2)).remainingCapacity() + " " + new LinkedBlockingQueue<String>().isEmpty());
    }
}
