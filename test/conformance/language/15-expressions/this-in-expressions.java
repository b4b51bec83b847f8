import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

// Checks tests, comparisons and casts of this, which TypeScript types more narrowly than Java.
class ThisInExpressions {
    interface Tagged { default String tag() { return this instanceof Leaf leaf ? leaf.name : this == (Object) "s" ? "text" : "other"; } }
    static class Node<T extends Node<T>> implements Tagged {
        Node<T> parent;
        @SuppressWarnings("unchecked") T self() { return (T) this; }
        String kind() {
            if (this instanceof Leaf) return ((Leaf) this).name;
            if (this == null || !(this instanceof Node)) return "" + this.parent;
            return this instanceof Runnable ? "runnable" : "node" + (parent == this);
        }
        int depth() { int n = 0; for (var at = this; at != null; at = at.parent) n++; return n; }
        List<Node<T>> family() { var all = new ArrayList<>(List.of(this)); all.add(new Node<>()); var pair = Arrays.asList(this, this); pair.set(0, parent); return all; }
        Node<T> either(boolean own) { var chosen = own ? this : this; if (!own) chosen = parent; return chosen; }
    }
    static class Leaf extends Node<Leaf> { String name = "leaf"; }

    public static void main(String[] args) {
        Leaf leaf = new Leaf();
        leaf.parent = new Node<>();
        System.out.println(leaf.self().name + leaf.kind() + leaf.parent.kind() + leaf.tag() + leaf.parent.tag() + leaf.depth() + leaf.family().size() + leaf.either(false).depth());
    }
}
