import java.util.List;

// Checks locals whose type TypeScript would infer from themselves or from their first value.
class LoopCarriedValues {
    static class Node { Node next; int value; Node(int value, Node next) { this.value = value; this.next = next; } }

    public static void main(String[] args) {
        Node head = new Node(1, new Node(2, new Node(3, null))), previous = null, current = head;
        while (current != null) { Node next = current.next; current.next = previous; previous = current; current = next; }
        System.out.println(previous.value);
        Node best = null;
        for (Node n = previous; n != null; n = n.next) { var candidate = best == null ? n : best.value < n.value ? best : n; best = candidate; }
        System.out.println(best.value);
        String last = null; boolean first = true;
        for (String s : List.of("a", "b")) { boolean was = first; int length = was ? 0 : last.length(); String joined = last + s; last = joined; first = !was && length < 0; }
        System.out.println(last);
        Integer boxed = null;
        for (int i = 0; i < 3; i++) { int sum = boxed == null ? 0 : boxed + i; boxed = sum; }
        RuntimeException failure = null;
        try { try { throw new IllegalStateException("x"); } catch (RuntimeException e) { failure = e; throw e; } finally { System.out.println(failure.getMessage() + boxed); } } catch (RuntimeException e) { System.out.println(e == failure); }
    }
}
