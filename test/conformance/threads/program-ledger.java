// Several threads wait in toString for one monitor.
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;

public class ProgramLedger {
    static class Ledger {
        private int total;

        synchronized void add() throws InterruptedException {
            int old = total;
            Thread.sleep(1);
            total = old + 1;
        }

        @Override
        public synchronized String toString() {
            return "total " + total;
        }
    }

    public static void main(String[] args) throws Exception {
        Ledger ledger = new Ledger();
        AtomicInteger reports = new AtomicInteger();
        Callable<Void> clerk =
                () -> {
                    for (int i = 0; i < 4; i++) {
                        ledger.add();
                        if (ledger.toString().startsWith("total")) reports.incrementAndGet();
                    }
                    return null;
                };
        try (ExecutorService office = Executors.newFixedThreadPool(4)) {
            for (Future<Void> f : office.invokeAll(Collections.nCopies(4, clerk))) f.get();
        }
        System.out.println(ledger + " " + reports);
    }
}
