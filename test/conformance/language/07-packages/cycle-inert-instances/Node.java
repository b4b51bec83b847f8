class Node {
    int weight = 2;
    static Leaf leaf() { return Leaf.SHARED; }
    static Object holder() { return Holder.KEPT; }
    int weight() { return weight; }
}
