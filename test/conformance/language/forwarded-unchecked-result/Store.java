class Store {
    static <T> T load() { return fetch("text"); }

    @SuppressWarnings("unchecked")
    private static <T> T fetch(Object value) { return (T) value; }
}
