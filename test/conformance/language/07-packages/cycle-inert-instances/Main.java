// Checks plain static instances of classes whose supertypes are still loading when their module runs.
public class Main {
    public static void main(String[] args) {
        IO.println(Node.leaf().weight() + " " + Node.leaf().label() + " " + Tagged.first().label());
        IO.println(Holder.KEPT.weight() + " " + (Leaf.Nested.ONE instanceof Node) + Leaf.TASK.label());
    }
}
