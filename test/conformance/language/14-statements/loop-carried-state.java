// Checks variables whose values reach a loop's head through continue, catch and finally (JLS 14.16).
import java.util.List;

class LoopCarriedState {
    static class Link { Link next; Link(Link next) { this.next = next; } }
    public static void main(String[] args) {
        Link previous = null; boolean first = true; String last = null; int n = 0;
        for (Link at = new Link(new Link(null)), following; at != null; previous = at, at = following) { following = at.next; at.next = previous; }
        System.out.println(previous.next.next);
        do { if (first) { first = false; continue; } System.out.println(last.length()); } while ((last = n++ < 2 ? "v" + n : null) != null);
        Object found = null;
        outer: while (true) { try { for (;;) { try { continue outer; } finally { if (found != null) break outer; } } } finally { found = found == null ? "once" : found + " twice"; } }
        System.out.println(found);
        Link cursor = previous;
        while (cursor instanceof Link link) { var after = link.next; cursor = after; System.out.println(after == null); }
        Object nested = List.of(List.of("deep"));
        while (nested instanceof List<?> list) { var inner = list.get(0); nested = inner; }
        System.out.println(nested);
    }
}
