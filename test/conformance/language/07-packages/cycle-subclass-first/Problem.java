class Problem extends RuntimeException {
    Problem() { super(Base.name()); }
}
