import java.io.*;
import java.util.*;

public class Main {
    public static void main(String[] args) throws Exception {
        for (Object view : new Object[] {
            Collections.synchronizedCollection(new ArrayDeque<>(List.of("a"))),
            Collections.synchronizedSet(new TreeSet<>(List.of("b", "a"))),
            Collections.synchronizedList(new ArrayList<>(List.of("a"))),
            Collections.synchronizedList(new LinkedList<>(List.of("a"))),
            Collections.synchronizedMap(new TreeMap<>(Map.of("k", "v"))),
        }) {
            var bytes = new ByteArrayOutputStream();
            try (var output = new ObjectOutputStream(bytes)) {
                output.writeObject(view);
            }
            Object copy = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
            System.out.println(copy + " " + (copy.getClass() == view.getClass()) + " " + Arrays.hashCode(bytes.toByteArray()));
        }
    }
}
