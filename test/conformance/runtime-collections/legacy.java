import java.util.*;

/** What the random operations of differential/collections leave out of the older and the enum collections. */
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

    enum Size { S, M { }, L }

    enum Tone { DARK }

    static void identities() throws Exception {
        List<Integer> one = new ArrayList<>(List.of(1)), twin = new ArrayList<>(one);
        var map = new IdentityHashMap<Object, Object>();
        show("identities map.put", () -> map.put(one, twin));
        show("identities map.put", () -> map.put(twin, twin));
        show("identities map.put", () -> map.put(one, one));
        show("identities map.put", () -> map.put(null, null));
        show("identities map.size", () -> map.size());
        show("identities map.containsKey", () -> map.containsKey(List.of(1)));
        show("identities map.containsValue", () -> map.containsValue(List.of(1)));
        show("identities map.containsValue", () -> map.containsValue(one));
        show("identities map.get", () -> map.get(one) == one);
        show("identities map.remove", () -> map.remove(one, twin));
        show("identities map.replace", () -> map.replace(one, twin, 1));
        show("identities map.replace", () -> map.replace(one, one, twin));
        show("identities map.equals", () -> map.equals(map.clone()));
        show("identities map.hashCode", () -> map.hashCode() == new IdentityHashMap<>(map).hashCode());
        show("identities map.keySet", () -> map.keySet().hashCode() == System.identityHashCode(one) + System.identityHashCode(twin));
        show("identities map.entrySet", () -> map.entrySet().iterator().next().equals(map.entrySet().iterator().next()));
        show("identities map.entrySet", () -> map.entrySet().contains(Map.entry(one, one)));
        show("identities map.values", () -> map.values().remove(one));
        show("identities map.values", () -> map.values().remove(null));
        show("identities map.entrySet", () -> map.entrySet().removeAll(Set.of()));
        show("identities map.remove", () -> map.remove(one, twin));
        show("identities map", () -> map);
        show("identities map.keySet", () -> map.keySet().removeAll(List.of(one)));
        show("identities map.put", () -> map.put(one, 1));
        show("identities map.put", () -> map.put(twin, 1));
        var keys = map.keySet().iterator();
        attempt("identities keys.remove", () -> keys.remove());
        show("identities map.remove", () -> map.remove(keys.next()));
        show("identities keys.next", () -> keys.next());
        attempt("identities map.clear", () -> map.clear());
        show("identities map.keySet", () -> map.keySet().iterator().next());
        show("identities new IdentityHashMap<>", () -> new IdentityHashMap<>(-1));
    }

    static void enumSets() throws Exception {
        show("enumSets EnumSet.allOf", () -> EnumSet.allOf(Size.class));
        show("enumSets EnumSet.range", () -> EnumSet.range(Size.S, Size.M));
        show("enumSets EnumSet.range", () -> EnumSet.range(Size.L, Size.M));
        show("enumSets EnumSet.complementOf", () -> EnumSet.complementOf(EnumSet.of(Size.M)));
        show("enumSets EnumSet.of", () -> EnumSet.of(Size.L, Size.S, Size.L));
        show("enumSets EnumSet.of", () -> EnumSet.of(Size.L, new Size[] {Size.M}));
        show("enumSets EnumSet.copyOf", () -> EnumSet.copyOf(List.of(Size.L, Size.S)));
        show("enumSets EnumSet.copyOf", () -> EnumSet.copyOf(EnumSet.noneOf(Size.class)));
        show("enumSets EnumSet.copyOf", () -> EnumSet.copyOf(new ArrayList<Size>()));
        show("enumSets EnumSet.of", () -> EnumSet.of((Size) null));
        Set raw = EnumSet.of(Size.S);
        show("enumSets raw.add", () -> raw.add(Tone.DARK));
        show("enumSets raw.addAll", () -> raw.addAll(EnumSet.of(Tone.DARK)));
        show("enumSets raw.addAll", () -> raw.addAll(EnumSet.noneOf(Tone.class)));
        show("enumSets raw.contains", () -> raw.contains(Tone.DARK));
        show("enumSets EnumSet.noneOf", () -> EnumSet.noneOf((Class) String.class));
    }

    static void enumMaps() throws Exception {
        var map = new EnumMap<>(Map.of(Size.L, 1, Size.S, 2));
        Map raw = map;
        show("enumMaps map.clone", () -> map.clone());
        show("enumMaps new EnumMap<>", () -> new EnumMap<>(map));
        show("enumMaps new EnumMap<>", () -> new EnumMap<>(new HashMap<Size, Integer>()));
        show("enumMaps raw.put", () -> raw.put(Tone.DARK, 1));
        show("enumMaps raw.get", () -> raw.get(Tone.DARK));
        attempt("enumMaps raw.putAll", () -> raw.putAll(new EnumMap<>(Map.of(Tone.DARK, 1))));
        var entries = map.entrySet().iterator();
        var entry = entries.next();
        map.put(Size.S, 9);
        show("enumMaps entry", () -> entry);
        show("enumMaps entry.equals", () -> entry.equals(Map.entry(Size.S, 9)));
        show("enumMaps entry.hashCode", () -> entry.hashCode() == (Size.S.hashCode() ^ 9));
        attempt("enumMaps entries.remove", () -> entries.remove());
        show("enumMaps entry.getKey", () -> entry.getKey());
        show("enumMaps entry.equals", () -> entry.equals(Map.entry(Size.S, 9)));
        show("enumMaps entry.equals", () -> entry.equals(entry));
    }

    static void queues() throws Exception {
        var reversed = new PriorityQueue<Integer>(Comparator.reverseOrder());
        reversed.addAll(List.of(3, 9, 1, 7));
        show("queues new PriorityQueue<>", () -> new PriorityQueue<>(reversed).poll());
        show("queues new PriorityQueue<>", () -> new PriorityQueue<>(new TreeSet<>(reversed).descendingSet()));
        show("queues new PriorityQueue<>", () -> new PriorityQueue<>((Collection<Integer>) reversed).comparator() == reversed.comparator());
        show("queues new PriorityQueue<>", () -> new PriorityQueue<>(0));
        show("queues new PriorityQueue<>", () -> new PriorityQueue<>(Arrays.asList(1, null)));
        show("queues new PriorityQueue<>", () -> new PriorityQueue<>((Collection<Integer>) null));
        var heap = new PriorityQueue<>(List.of(0, 20, 1, 21, 22, 2, 3, 23, 24, 25, 26, 4, 5));
        List<Integer> seen = new ArrayList<>();
        for (var it = heap.iterator(); it.hasNext(); ) if (seen.add(it.next()) && seen.getLast() % 2 == 1) it.remove();
        show("queues seen", () -> seen);
        show("queues heap", () -> heap);
    }

    static void vectors() throws Exception {
        var vector = new Vector<String>(2, 3) { String inside() { return Arrays.toString(elementData) + elementCount + capacityIncrement; } };
        vector.addAll(List.of("a", "b", "c"));
        String[] target = new String[4];
        vector.copyInto(target);
        show("vectors vector.inside", () -> vector.inside());
        show("vectors Arrays.toString", () -> Arrays.toString(target));
        attempt("vectors vector.copyInto", () -> vector.copyInto(new String[1]));
        show("vectors new Vector<>", () -> new Vector<>(-1));
    }

    static void tables() throws Exception {
        List<Integer> growths = new ArrayList<>();
        var table = new Hashtable<String, Integer>() { @Override protected void rehash() { growths.add(size()); super.rehash(); } };
        for (int i = 0; i < 40; i++) table.put("k" + i, i);
        Dictionary<String, Integer> dictionary = table;
        show("tables growths", () -> growths);
        show("tables table.clone", () -> table.clone());
        show("tables dictionary.get", () -> dictionary.get("k3"));
        show("tables table.contains", () -> table.contains(7));
        show("tables new Hashtable<>", () -> new Hashtable<>(-1));
        show("tables new Hashtable<>", () -> new Hashtable<>(1, Float.NaN));
    }

    static void events() throws Exception {
        show("events new EventObject", () -> new EventObject("button"));
        show("events new EventObject", () -> new EventObject(1).getSource());
        show("events new EventObject", () -> new EventObject(null));
        show("events new EventListenerProxy<EventListener>", () -> new EventListenerProxy<EventListener>(null) {}.getListener());
        var model = new Observable() { void touch() { setChanged(); } };
        Observer first = (source, argument) -> System.out.println("first heard " + argument);
        model.addObserver(first);
        model.addObserver(first);
        model.addObserver((source, argument) -> System.out.println("second heard " + argument + " " + source.hasChanged()));
        model.notifyObservers("nothing");
        model.touch();
        model.notifyObservers("news");
        model.deleteObserver(first);
        model.touch();
        model.notifyObservers();
        show("events model.countObservers", () -> model.countObservers());
        attempt("events model.deleteObservers", () -> model.deleteObservers());
        show("events model.countObservers", () -> model.countObservers());
        attempt("events model.addObserver", () -> model.addObserver(null));
    }

    public static void main(String[] args) throws Exception {
        identities();
        enumSets();
        enumMaps();
        queues();
        vectors();
        tables();
        events();
    }
}
