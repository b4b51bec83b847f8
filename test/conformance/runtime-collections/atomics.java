import java.util.concurrent.atomic.*;

/** The atomic variables, arrays and accumulators. */
public class Main {
    interface Action {
        Object run() throws Exception;
    }

    interface Step {
        void run() throws Exception;
    }

    static void show(String label, Action action) {
        try {
            System.out.println(label + ": " + action.run());
        } catch (NullPointerException e) {
            System.out.println(label + ": NullPointerException");
        } catch (Exception e) {
            System.out.println(label + ": " + e);
        }
    }

    static void attempt(String label, Step step) {
        show(label, () -> { step.run(); return "done"; });
    }

    static void ints() throws Exception {
        var it = new AtomicInteger(Integer.MAX_VALUE);
        show("ints it", () -> it);
        show("ints it.incrementAndGet", () -> it.incrementAndGet());
        show("ints it.decrementAndGet", () -> it.decrementAndGet());
        show("ints it.getAndIncrement", () -> it.getAndIncrement());
        show("ints it.getAndDecrement", () -> it.getAndDecrement());
        show("ints it.getAndAdd", () -> it.getAndAdd(7));
        show("ints it.addAndGet", () -> it.addAndGet(-9));
        show("ints it.intValue", () -> it.intValue());
        show("ints it.longValue", () -> it.longValue());
        show("ints it.floatValue", () -> it.floatValue());
        show("ints it.doubleValue", () -> it.doubleValue());
        show("ints it.byteValue", () -> it.byteValue());
        show("ints it.getAndUpdate", () -> it.getAndUpdate(x -> x + 1));
        show("ints it.updateAndGet", () -> it.updateAndGet(x -> x + 2));
        show("ints it.getAndAccumulate", () -> it.getAndAccumulate(2, (x, y) -> y + x + y));
        show("ints it.accumulateAndGet", () -> it.accumulateAndGet(1, (x, y) -> y + x + y));
        show("ints it.updateAndGet", () -> it.updateAndGet(null));
        show("ints it.getAndSet", () -> it.getAndSet(1));
        show("ints it.compareAndSet", () -> it.compareAndSet(2, 1));
        show("ints it.compareAndExchange", () -> it.compareAndExchange(2, 2));
        it.lazySet(2);
        show("ints it.getAcquire", () -> it.getAcquire());
        it.setOpaque(1);
        show("ints it.getOpaque", () -> it.getOpaque());
        it.setPlain(2);
        show("ints it.getPlain", () -> it.getPlain());
        it.setRelease(1);
        show("ints it.get", () -> it.get());
        show("ints it.weakCompareAndSet", () -> it.weakCompareAndSet(1, 2) + " " + it);
        show("ints it.weakCompareAndSetAcquire", () -> it.weakCompareAndSetAcquire(2, 1) + " " + it);
        show("ints it.weakCompareAndSetPlain", () -> it.weakCompareAndSetPlain(1, 2) + " " + it);
        show("ints it.weakCompareAndSetRelease", () -> it.weakCompareAndSetRelease(2, 1) + " " + it);
        show("ints it.weakCompareAndSetVolatile", () -> it.weakCompareAndSetVolatile(1, 2) + " " + it);
        show("ints it.compareAndExchangeAcquire", () -> it.compareAndExchangeAcquire(2, 1) + " " + it);
        show("ints it.compareAndExchangeRelease", () -> it.compareAndExchangeRelease(1, 2) + " " + it);
        show("ints it", () -> it);
    }

    static void longs() throws Exception {
        var it = new AtomicLong(Long.MAX_VALUE);
        show("longs it", () -> it);
        show("longs it.incrementAndGet", () -> it.incrementAndGet());
        show("longs it.decrementAndGet", () -> it.decrementAndGet());
        show("longs it.getAndIncrement", () -> it.getAndIncrement());
        show("longs it.getAndDecrement", () -> it.getAndDecrement());
        show("longs it.getAndAdd", () -> it.getAndAdd(7));
        show("longs it.addAndGet", () -> it.addAndGet(-9));
        show("longs it.intValue", () -> it.intValue());
        show("longs it.longValue", () -> it.longValue());
        show("longs it.floatValue", () -> it.floatValue());
        show("longs it.doubleValue", () -> it.doubleValue());
        show("longs it.byteValue", () -> it.byteValue());
        show("longs it.getAndUpdate", () -> it.getAndUpdate(x -> x + 1L));
        show("longs it.updateAndGet", () -> it.updateAndGet(x -> x + 2L));
        show("longs it.getAndAccumulate", () -> it.getAndAccumulate(2L, (x, y) -> y + x + y));
        show("longs it.accumulateAndGet", () -> it.accumulateAndGet(1L, (x, y) -> y + x + y));
        show("longs it.updateAndGet", () -> it.updateAndGet(null));
        show("longs it.getAndSet", () -> it.getAndSet(1L));
        show("longs it.compareAndSet", () -> it.compareAndSet(2L, 1L));
        show("longs it.compareAndExchange", () -> it.compareAndExchange(2L, 2L));
        show("longs it", () -> it);
    }

    static void flags() throws Exception {
        var it = new AtomicBoolean();
        show("flags it", () -> it);
        show("flags it.getAndSet", () -> it.getAndSet(true));
        show("flags it.compareAndSet", () -> it.compareAndSet(false, true));
        show("flags it.compareAndExchange", () -> it.compareAndExchange(false, false));
        show("flags it", () -> it);
    }

    static void references() throws Exception {
        var it = new AtomicReference<String>();
        show("references it", () -> it);
        show("references it.getAndUpdate", () -> it.getAndUpdate(x -> x + "a"));
        show("references it.updateAndGet", () -> it.updateAndGet(x -> x + "b"));
        show("references it.getAndAccumulate", () -> it.getAndAccumulate("b", (x, y) -> y + x + y));
        show("references it.accumulateAndGet", () -> it.accumulateAndGet("a", (x, y) -> y + x + y));
        show("references it.updateAndGet", () -> it.updateAndGet(null));
        show("references it.getAndSet", () -> it.getAndSet("a"));
        show("references it.compareAndSet", () -> it.compareAndSet("b", "a"));
        show("references it.compareAndExchange", () -> it.compareAndExchange("b", "b"));
        show("references it", () -> it);
    }

    static void intArrays() throws Exception {
        var it = new AtomicIntegerArray(new int[] {4, Integer.MAX_VALUE});
        show("intArrays it", () -> it);
        show("intArrays it.incrementAndGet", () -> it.incrementAndGet(1));
        show("intArrays it.decrementAndGet", () -> it.decrementAndGet(1));
        show("intArrays it.getAndIncrement", () -> it.getAndIncrement(1));
        show("intArrays it.getAndDecrement", () -> it.getAndDecrement(1));
        show("intArrays it.getAndAdd", () -> it.getAndAdd(1, 7));
        show("intArrays it.addAndGet", () -> it.addAndGet(1, -9));
        show("intArrays it.getAndUpdate", () -> it.getAndUpdate(1, x -> x + 1));
        show("intArrays it.updateAndGet", () -> it.updateAndGet(1, x -> x + 2));
        show("intArrays it.getAndAccumulate", () -> it.getAndAccumulate(1, 2, (x, y) -> y + x + y));
        show("intArrays it.accumulateAndGet", () -> it.accumulateAndGet(1, 1, (x, y) -> y + x + y));
        show("intArrays it.updateAndGet", () -> it.updateAndGet(1, null));
        show("intArrays it.getAndSet", () -> it.getAndSet(1, 1));
        show("intArrays it.compareAndSet", () -> it.compareAndSet(1, 2, 1));
        show("intArrays it.compareAndExchange", () -> it.compareAndExchange(1, 2, 2));
        it.lazySet(1, 2);
        show("intArrays it.getAcquire", () -> it.getAcquire(1));
        it.setOpaque(1, 1);
        show("intArrays it.getOpaque", () -> it.getOpaque(1));
        it.setPlain(1, 2);
        show("intArrays it.getPlain", () -> it.getPlain(1));
        it.setRelease(1, 1);
        show("intArrays it.get", () -> it.get(1));
        show("intArrays it.weakCompareAndSet", () -> it.weakCompareAndSet(1, 1, 2) + " " + it);
        show("intArrays it.weakCompareAndSetAcquire", () -> it.weakCompareAndSetAcquire(1, 2, 1) + " " + it);
        show("intArrays it.weakCompareAndSetPlain", () -> it.weakCompareAndSetPlain(1, 1, 2) + " " + it);
        show("intArrays it.weakCompareAndSetRelease", () -> it.weakCompareAndSetRelease(1, 2, 1) + " " + it);
        show("intArrays it.weakCompareAndSetVolatile", () -> it.weakCompareAndSetVolatile(1, 1, 2) + " " + it);
        show("intArrays it.compareAndExchangeAcquire", () -> it.compareAndExchangeAcquire(1, 2, 1) + " " + it);
        show("intArrays it.compareAndExchangeRelease", () -> it.compareAndExchangeRelease(1, 1, 2) + " " + it);
        show("intArrays it.length", () -> it.length());
        show("intArrays it.get", () -> it.get(2));
        attempt("intArrays it.set", () -> it.set(-1, 2));
        show("intArrays new AtomicIntegerArray", () -> new AtomicIntegerArray(2));
        show("intArrays new AtomicIntegerArray", () -> new AtomicIntegerArray(-1));
        show("intArrays it", () -> it);
    }

    static void longArrays() throws Exception {
        var it = new AtomicLongArray(new long[] {4, Long.MAX_VALUE});
        show("longArrays it", () -> it);
        show("longArrays it.incrementAndGet", () -> it.incrementAndGet(1));
        show("longArrays it.decrementAndGet", () -> it.decrementAndGet(1));
        show("longArrays it.getAndIncrement", () -> it.getAndIncrement(1));
        show("longArrays it.getAndDecrement", () -> it.getAndDecrement(1));
        show("longArrays it.getAndAdd", () -> it.getAndAdd(1, 7));
        show("longArrays it.addAndGet", () -> it.addAndGet(1, -9));
        show("longArrays it.getAndUpdate", () -> it.getAndUpdate(1, x -> x + 1L));
        show("longArrays it.updateAndGet", () -> it.updateAndGet(1, x -> x + 2L));
        show("longArrays it.getAndAccumulate", () -> it.getAndAccumulate(1, 2L, (x, y) -> y + x + y));
        show("longArrays it.accumulateAndGet", () -> it.accumulateAndGet(1, 1L, (x, y) -> y + x + y));
        show("longArrays it.updateAndGet", () -> it.updateAndGet(1, null));
        show("longArrays it.getAndSet", () -> it.getAndSet(1, 1L));
        show("longArrays it.compareAndSet", () -> it.compareAndSet(1, 2L, 1L));
        show("longArrays it.compareAndExchange", () -> it.compareAndExchange(1, 2L, 2L));
        show("longArrays it.length", () -> it.length());
        show("longArrays it.get", () -> it.get(2));
        attempt("longArrays it.set", () -> it.set(-1, 1L));
        show("longArrays new AtomicLongArray", () -> new AtomicLongArray(2));
        show("longArrays new AtomicLongArray", () -> new AtomicLongArray(-1));
        show("longArrays it", () -> it);
    }

    static void referenceArrays() throws Exception {
        var it = new AtomicReferenceArray<String>(new String[] {"x", null});
        show("referenceArrays it", () -> it);
        show("referenceArrays it.getAndUpdate", () -> it.getAndUpdate(1, x -> x + "a"));
        show("referenceArrays it.updateAndGet", () -> it.updateAndGet(1, x -> x + "b"));
        show("referenceArrays it.getAndAccumulate", () -> it.getAndAccumulate(1, "b", (x, y) -> y + x + y));
        show("referenceArrays it.accumulateAndGet", () -> it.accumulateAndGet(1, "a", (x, y) -> y + x + y));
        show("referenceArrays it.updateAndGet", () -> it.updateAndGet(1, null));
        show("referenceArrays it.getAndSet", () -> it.getAndSet(1, "a"));
        show("referenceArrays it.compareAndSet", () -> it.compareAndSet(1, "b", "a"));
        show("referenceArrays it.compareAndExchange", () -> it.compareAndExchange(1, "b", "b"));
        show("referenceArrays it.length", () -> it.length());
        show("referenceArrays it.get", () -> it.get(2));
        attempt("referenceArrays it.set", () -> it.set(-1, "a"));
        show("referenceArrays new AtomicReferenceArray<String>", () -> new AtomicReferenceArray<String>(2));
        show("referenceArrays new AtomicReferenceArray<String>", () -> new AtomicReferenceArray<String>(-1));
        show("referenceArrays it", () -> it);
    }

    static void longAdder() throws Exception {
        var it = new LongAdder();
        it.add(Long.MAX_VALUE);
        it.increment();
        it.increment();
        it.decrement();
        show("longAdder it", () -> it);
        show("longAdder it.intValue", () -> it.intValue());
        show("longAdder it.longValue", () -> it.longValue());
        show("longAdder it.floatValue", () -> it.floatValue());
        show("longAdder it.doubleValue", () -> it.doubleValue());
        show("longAdder it.sumThenReset", () -> it.sumThenReset());
        show("longAdder it.sum", () -> it.sum());
        it.add(Long.MAX_VALUE);
        it.increment();
        it.increment();
        it.decrement();
        it.reset();
        show("longAdder it", () -> it);
    }

    static void doubleAdder() throws Exception {
        var it = new DoubleAdder();
        it.add(0.1);
        it.add(3e10);
        show("doubleAdder it", () -> it);
        show("doubleAdder it.intValue", () -> it.intValue());
        show("doubleAdder it.longValue", () -> it.longValue());
        show("doubleAdder it.floatValue", () -> it.floatValue());
        show("doubleAdder it.doubleValue", () -> it.doubleValue());
        show("doubleAdder it.sumThenReset", () -> it.sumThenReset());
        show("doubleAdder it.sum", () -> it.sum());
        it.add(0.1);
        it.add(3e10);
        it.reset();
        show("doubleAdder it", () -> it);
    }

    static void longAccumulator() throws Exception {
        var it = new LongAccumulator(Math::max, -5);
        it.accumulate(1L << 40);
        it.accumulate(3);
        show("longAccumulator it", () -> it);
        show("longAccumulator it.intValue", () -> it.intValue());
        show("longAccumulator it.longValue", () -> it.longValue());
        show("longAccumulator it.floatValue", () -> it.floatValue());
        show("longAccumulator it.doubleValue", () -> it.doubleValue());
        show("longAccumulator it.getThenReset", () -> it.getThenReset());
        show("longAccumulator it.get", () -> it.get());
        it.accumulate(1L << 40);
        it.accumulate(3);
        it.reset();
        show("longAccumulator it", () -> it);
    }

    static void doubleAccumulator() throws Exception {
        var it = new DoubleAccumulator((x, y) -> x * y, 1);
        it.accumulate(2.5);
        it.accumulate(-3);
        show("doubleAccumulator it", () -> it);
        show("doubleAccumulator it.intValue", () -> it.intValue());
        show("doubleAccumulator it.longValue", () -> it.longValue());
        show("doubleAccumulator it.floatValue", () -> it.floatValue());
        show("doubleAccumulator it.doubleValue", () -> it.doubleValue());
        show("doubleAccumulator it.getThenReset", () -> it.getThenReset());
        show("doubleAccumulator it.get", () -> it.get());
        it.accumulate(2.5);
        it.accumulate(-3);
        it.reset();
        show("doubleAccumulator it", () -> it);
    }

    static void marked() throws Exception {
        var it = new AtomicMarkableReference<>("a", true);
        boolean[] holder = new boolean[1];
        show("marked it.compareAndSet", () -> it.compareAndSet("a", "b", false, false));
        show("marked it.weakCompareAndSet", () -> it.weakCompareAndSet("a", "b", true, false));
        show("marked it.attemptMark", () -> it.attemptMark("a", true));
        show("marked it.attemptMark", () -> it.attemptMark("b", true));
        show("marked it.get", () -> it.get(holder) + holder[0]);
        it.set(null, false);
        show("marked it.getReference", () -> it.getReference() + it.isMarked());
    }

    static void stamped() throws Exception {
        var it = new AtomicStampedReference<>("a", 1);
        int[] holder = new int[1];
        show("stamped it.compareAndSet", () -> it.compareAndSet("a", "b", 2, 2));
        show("stamped it.weakCompareAndSet", () -> it.weakCompareAndSet("a", "b", 1, 2));
        show("stamped it.attemptStamp", () -> it.attemptStamp("a", 1));
        show("stamped it.attemptStamp", () -> it.attemptStamp("b", 1));
        show("stamped it.get", () -> it.get(holder) + holder[0]);
        it.set(null, 2);
        show("stamped it.getReference", () -> it.getReference() + it.getStamp());
    }

    public static void main(String[] args) throws Exception {
        ints();
        longs();
        flags();
        references();
        intArrays();
        longArrays();
        referenceArrays();
        longAdder();
        doubleAdder();
        longAccumulator();
        doubleAccumulator();
        marked();
        stamped();
    }
}
