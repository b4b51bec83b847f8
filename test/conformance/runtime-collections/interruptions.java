import java.util.*;
import java.util.concurrent.locks.*;

public class Main {
    public static void main(String[] args) throws InterruptedException {
        for (int victim = 1; victim <= 4; victim++) {
            Vector<Integer> vector = new Vector<>(List.of(1, 2, 3, 4));
            Integer removed = victim;
            try {
                vector.stream().forEach(element -> System.out.println("vector " + element + " " + vector.remove(removed)));
            } catch (ConcurrentModificationException e) {
                System.out.println("vector " + e);
            }
        }
        Lock lock = new ReentrantLock();
        Condition ready = lock.newCondition();
        try {
            ready.awaitUntil(new Date(0));
        } catch (IllegalMonitorStateException e) {
            System.out.println("awaitUntil unlocked " + e);
        }
        lock.lock();
        System.out.println("awaitUntil past " + ready.awaitUntil(new Date(0)));
        long end = System.currentTimeMillis() + 5;
        System.out.println("awaitUntil soon " + ready.awaitUntil(new Date(end)) + " " + (System.currentTimeMillis() >= end));
        Thread.currentThread().interrupt();
        try {
            ready.awaitUntil(new Date(0));
        } catch (InterruptedException e) {
            System.out.println("awaitUntil interrupted " + e);
        }
    }
}
