interface Tagged {
    static Tagged first() { return Leaf.SHARED; }
    default String label() { return "tagged"; }
}
