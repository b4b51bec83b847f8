// Checks null, failing and existing resources (JLS 14.20.3).

class ResourceInitializers {
    static class Door implements AutoCloseable { final String name; Door(String name) { this.name = name.trim(); } public void close() { System.out.println("close " + name); } }
    final Door field = new Door("field");
    static <T extends Door & Runnable> void generic(T door) { try (door) { System.out.println("generic"); } }
    public static void main(String[] args) {
        try (Door none = null; Door a = new Door("a")) { System.out.println(none); }
        attempt(() -> { try (Door a = new Door("a"); Door b = new Door(null); Door c = new Door("c")) { System.out.println("no"); } });
        Door local = new Door("local");
        ResourceInitializers holder = new ResourceInitializers();
        try (local; holder.field; var again = local;) { System.out.println("body"); }
        try (Door d = (Object) local instanceof Door x ? x : null) { System.out.println(d.name); }
        generic(null);
    }

    static void attempt(Runnable action) {
        try { action.run(); System.out.println("done"); }
        catch (RuntimeException | Error e) { System.out.println(e.getClass().getName()); }
    }
}
