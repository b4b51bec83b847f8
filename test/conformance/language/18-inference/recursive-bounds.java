import java.util.*;

public class Main {
    abstract static class Builder<B extends Builder<B>> {
        final List<String> steps = new ArrayList<>();

        abstract B self();

        B step(String name) {
            steps.add(name);
            return self();
        }
    }

    static final class Cake extends Builder<Cake> {
        Cake self() { return this; }

        Cake frost() { return step("frost"); }
    }

    interface Node<N extends Node<N>> {
        N next();

        int weight();
    }

    record Link(int weight, Link next) implements Node<Link> {}

    static Builder<?> twice(Builder<?> builder) {
        return builder.step("mix").step("bake");
    }

    static int total(Node<?> first) {
        int sum = 0;
        for (Node<?> node = first; node != null; node = node.next()) sum += node.weight();
        return sum;
    }

    public static void main(String[] args) {
        List<Builder<?>> builders = new ArrayList<>();
        builders.add(new Cake().frost());
        for (Builder<?> builder : builders) System.out.println(twice(builder).step("serve").steps);
        System.out.println(total(new Link(1, new Link(20, new Link(300, null)))));
    }
}
