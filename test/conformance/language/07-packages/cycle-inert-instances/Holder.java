class Holder {
    static final Leaf KEPT = new Leaf();
}
