import java.util.*;

public class Main {
    static class Node {
        final int low;
        List<Integer> counts;
        String name;

        Node(int low) {
            this.low = low;
            if (low == 0) return;
            counts = new ArrayList<>();
            if (low == 1) {
                name = "one";
                return;
            } else {
                name = "many";
            }
        }
    }

    public static void main(String[] args) {
        for (int i = 0; i < 3; i++) {
            Node node = new Node(i);
            System.out.println(node.counts + " " + (node.counts == null) + " " + Objects.isNull(node.name));
        }
    }
}
