import java.util.ArrayList;
import java.util.List;

public class Main {
    static class Tree<T> {
        final T label;
        final List<Tree<T>> branches;

        Tree(T label) {
            this.label = label;
            this.branches = new ArrayList<>();
        }

        Tree(List<Tree<T>> branches, T label) {
            this.label = label;
            this.branches = branches;
        }

        void graft(Tree<T> branch) {
            branches.add(branch);
        }
    }

    public static void main(String[] args) {
        var root = new Tree<>("root");
        var leaf = new Tree<>("leaf");
        root.graft(leaf);
        System.out.println(root.label + " " + root.branches.get(0).label);
    }
}
