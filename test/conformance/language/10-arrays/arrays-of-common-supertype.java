// Checks arrays whose static type is a least upper bound (JLS 4.10.4, 15.25.3).

class ArraysOfCommonSupertype {
    public static void main(String[] args) {
        boolean first = args.length == 0; Integer[] ints = {1}; Long[] longs = {2L};
        System.out.println((first ? ints : longs)[0].intValue());
        for (Number n : first ? ints : longs) System.out.println(n);
        System.out.println((first ? ints : longs).clone().length);
        attempt(() -> (first ? ints : longs)[0] = null);
        var chosen = switch (args.length) { case 1 -> ints; default -> longs; };
        System.out.println(chosen[0].doubleValue());
    }

    static void attempt(Runnable action) {
        try { action.run(); System.out.println("done"); }
        catch (RuntimeException | Error e) { System.out.println(e.getClass().getName()); }
    }
}
