import java.util.*;
import java.util.function.*;

/** BitSet across word boundaries. */
public class Main {
    public static void main(String[] args) {
        BitSet bits = new BitSet();
        bits.set(30, 70);
        bits.flip(60, 130);
        bits.clear(31);
        bits.set(200);
        show(() -> bits.get(25, 66) + " " + bits.cardinality() + " " + bits.length() + " " + bits.size() + " " + bits.hashCode());
        show(() -> bits.nextSetBit(60) + " " + bits.nextClearBit(70) + " " + bits.previousSetBit(199) + " " + bits.previousClearBit(59));
        show(() -> Arrays.toString(bits.toLongArray()) + " " + BitSet.valueOf(bits.toByteArray()).equals(bits));
        BitSet other = BitSet.valueOf(new long[] {-1L << 58, 0});
        show(() -> other.intersects(bits) + " " + other.size());
        other.xor(bits);
        other.andNot(bits);
        show(() -> other);
        bits.and(other);
        show(() -> bits.isEmpty() + " " + bits.clone());
        show(() -> bits.get(-1));
        attempt(() -> bits.set(2, 1));
        show(() -> new BitSet(-1));
    }

    static void show(Supplier<Object> action) {
        try {
            System.out.println(action.get());
        } catch (NullPointerException | ClassCastException e) {
            System.out.println(e.getClass().getName());
        } catch (RuntimeException e) {
            System.out.println(e);
        }
    }

    static void attempt(Runnable action) {
        show(() -> {
            action.run();
            return "done";
        });
    }
}
