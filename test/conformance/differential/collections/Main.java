import java.util.*;
import java.util.concurrent.ArrayBlockingQueue;

/**
 * Each round makes a collection or map, then calls random methods on it and on the views, iterators and entries that
 * earlier calls gave, stale or not. A third argument shortens each round's line to its hash code.
 */
public class Main {
    /** An object, the call that gave it, and whether its elements are entries. */
    record Live(Object value, String origin, boolean hasEntries) {}

    public static void main(String[] args) {
        long seed = Long.parseLong(args[0]);
        for (int round = 0; round < Integer.parseInt(args[1]); round++) {
            Dice.start(seed * 1_000_003 + round);
            String line = round(Subjects.ALL.get(round % Subjects.ALL.size()));
            System.out.println(args.length > 2 ? round + " " + Integer.toHexString(line.hashCode()) : line);
        }
    }

    static String round(Subjects.Subject subject) {
        Dice.enums = subject.name().startsWith("Enum");
        Dice.identities = subject.name().startsWith("Identity");
        Dice.entries = false;
        Object root = subject.make().get();
        List<Live> live = new ArrayList<>(List.of(new Live(root, "new", false)));
        String contents = contentsOf(root);
        StringBuilder line = new StringBuilder(subject.name() + " " + contents);
        BitSet stale = new BitSet();
        BitSet shrunk = new BitSet();
        BitSet regrown = new BitSet();
        for (int step = 0; step < 24; step++) {
            int target = Dice.below(3) == 0 ? live.size() - 1 : Dice.below(live.size());
            Live receiver = live.get(target);
            Calls.Call call = new Calls(receiver.value(), receiver.origin()).pick();
            Dice.entries = receiver.hasEntries();
            // Removing through a stale iterator corrupts an ArrayDeque, in no specified way.
            if (root instanceof ArrayDeque && stale.get(target) && receiver.value() instanceof Iterator && call.name().equals("remove")) continue;
            // Whether a skip list's iterator sees what is added after its next element has gone is open too.
            if (subject.name().contains("SkipList") && shrunk.get(target) && receiver.value() instanceof Iterator) continue;
            // So is what a ConcurrentLinkedDeque's iterator sees of additions that follow a removal.
            if (subject.name().equals("ConcurrentLinkedDeque") && regrown.get(target) && receiver.value() instanceof Iterator) continue;
            // A finished ArrayBlockingQueue iterator removes nothing once its element has moved in the array.
            if (root instanceof ArrayBlockingQueue && stale.get(target) && receiver.value() instanceof Iterator<?> walk && call.name().equals("remove") && !walk.hasNext()) continue;
            Dice.drawn.setLength(0);
            String outcome;
            try {
                Object result = call.action().get();
                if (call.isView() && result != null) {
                    live.add(new Live(result, call.name(), Dice.entries || call.name().contains("ntrySet")));
                }
                outcome = call.isView() && result != null ? "#" + (live.size() - 1) : show(result);
            } catch (NullPointerException | ClassCastException e) {
                outcome = e.getClass().getSimpleName();
            } catch (RuntimeException e) {
                outcome = e.getClass().getSimpleName() + ": " + e.getMessage();
            }
            line.append(" ; #" + target + "." + call.name() + "(" + Dice.drawn.toString().trim() + ") " + outcome);
            // A WeakHashMap files the null key under an identity hash code, which varies.
            if (root instanceof WeakHashMap<?, ?> map && map.containsKey(null)) return line + " => " + Calls.sorted(map.entrySet());
            String now = contentsOf(root);
            if (now.length() < contents.length()) {
                shrunk.set(0, target);
                shrunk.set(target + 1, live.size());
            }
            if (now.length() > contents.length()) regrown.or(shrunk);
            if (!now.equals(contents)) {
                line.append(" => " + now);
                stale.set(0, target);
                stale.set(target + 1, live.size());
            }
            contents = now;
        }
        return line.toString();
    }

    static String contentsOf(Object root) {
        return root instanceof IdentityHashMap<?, ?> map ? Calls.sorted(map.entrySet()) : root.toString();
    }

    static String show(Object result) {
        return result instanceof Object[] array ? Arrays.toString(array) : String.valueOf(result);
    }
}
