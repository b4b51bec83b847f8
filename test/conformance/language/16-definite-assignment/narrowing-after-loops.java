// Checks what is known of a variable after loops, breaks and handlers.
class NarrowingAfterLoops {
    static class Node { Node next; int value; }
    static Node find(int n) { return n > 2 ? new Node() : null; }
    static boolean running = true; static int phase; static Node cursor;
    static void tick() { running = false; phase++; cursor = new Node(); }

    public static void main(String[] args) {
        int i = 0; Node node;
        do { node = find(i++); } while (node == null);
        System.out.println(node.value);
        do { i++; if (i < 5) continue; node = null; } while (node != null && node.value == 0);
        try {
            System.out.println(node.value);
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        while (running) tick();
        if (running == true) System.out.println("again");
        while (phase != 3) tick();
        tick();
        if (phase == 4) System.out.println("four");
        while (cursor != null) cursor = cursor.next;
        tick();
        System.out.println(cursor.value);
        int state = 0;
        outer: for (;;) { switch (state) { case 0: state = 1; continue; case 1: if (state == 2) System.out.println("never"); state = 2; break; default: break outer; } }
        boolean found = false;
        for (int k = 0; k < 0; k++) found = true;
        boolean untouched = false;
        for (int k = 0; k < 2; k++) { if (untouched == true) System.out.println("never"); untouched = false; }
        Node last = null;
        for (int k = 0; k < 2; k++) { if (last != null) System.out.println(last.value); last = null; }
        boolean failed = false;
        try { find(0).value++; } catch (NullPointerException e) { failed = true; } finally { System.out.println(failed == true); }
        System.out.println(found == true);
    }
}
