import java.util.*;
import java.util.function.*;

public class Main {
    static class Tree<K> {
        final K root;
        Tree(K root) { this.root = root; }

        class Node<V> {
            final V value;
            Node(V value) { this.value = value; }
            K key() { return root; }

            class Leaf {
                Map.Entry<K, V> entry() { return Map.entry(root, value); }
            }
        }

        class Cursor {
            K current() { return root; }
        }

        <V> Node<V> node(V value) { return new Node<>(value); }
    }

    static class Numbers extends Tree<Integer> {
        Numbers() { super(9); }
        class Halver extends Cursor {
            int half() { return current() / 2; }
        }
    }

    static class Outside extends Tree<String>.Cursor {
        Outside(Tree<String> tree) { tree.super(); }
    }

    static <K, V> K keyOf(Tree<K>.Node<V> node) { return node.key(); }

    public static void main(String[] args) {
        Tree<String> tree = new Tree<>("root");
        Tree<String>.Node<Integer>.Leaf leaf = tree.new Node<>(5).new Leaf();
        System.out.println(leaf.entry().getKey().length() + leaf.entry().getValue() / 2);
        System.out.println(keyOf(tree.node(1.5)).toUpperCase() + " " + keyOf(new Numbers().node("v")) / 2);
        Tree<? extends Number> wild = new Numbers();
        Tree<? extends Number>.Cursor cursor = wild.new Cursor();
        System.out.println(cursor.current().doubleValue() + " " + wild.node('c').key().longValue());
        System.out.println(new Numbers().new Halver().half() + " " + new Outside(tree).current().charAt(0));
    }
}
