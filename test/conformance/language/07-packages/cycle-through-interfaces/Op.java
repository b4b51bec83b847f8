enum Op implements Atom {
    NEG;
    public int eval() { return -1; }
}
