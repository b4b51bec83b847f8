class Leaf extends Node implements Tagged {
    static final Leaf SHARED = new Leaf();
    static final Task TASK = () -> { };
    interface Task extends Tagged { void run(); }
    static class Nested extends Leaf { static final Nested ONE = new Nested(); }
}
