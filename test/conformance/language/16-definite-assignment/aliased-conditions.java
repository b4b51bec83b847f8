// Checks tests that are stored in a variable, which TypeScript narrows through.
class AliasedConditions {
    static class Node { final Node next; final boolean last; Node(Node next) { this.next = next; last = next == null; } }
    static String show(Object o, String s, int n) {
        boolean isText = o instanceof String, isMissing = s == null, isZero = n == 0;
        if (isText && o instanceof Integer) return "both";
        if (isZero && n == 1) return "odd";
        if (isMissing) {
            try { return s.trim(); } catch (NullPointerException e) { return "missing"; }
        }
        return s.trim();
    }

    public static void main(String[] args) {
        System.out.println(show("o", null, 0) + show(1, " s ", 1));
        Node node = new Node(null);
        boolean isEnd = node.next == null;
        try {
            if (isEnd) System.out.println(node.next.last);
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        final boolean on = true, off = !on, both = on && off;
        boolean less = 1 < 2, either = on || less, negated = !true;
        System.out.println((on == off) + " " + (both == true) + " " + (either == false) + " " + (negated == true) + " " + (on ^ off) + " " + (!on == on) + " " + ((on && less) != off));
        boolean toggled = false;
        toggled = !toggled;
        if (toggled == false) System.out.println("never");
        toggled &= false;
        if (toggled == true) System.out.println("never");
        toggled |= true;
        System.out.println(toggled == false);
    }
}
