// Checks array types as patterns (JLS 14.30.2).

class ArrayPatterns {
    static String show(Object o) {
        return switch (o) {
            case int[] a when a.length > 0 -> "ints " + a[0];
            case char[] a -> "chars " + new String(a);
            case boolean[] a -> "flags " + a[0];
            case String[] a -> "strings " + a.length;
            case int[][] a -> "grid " + a[0].length;
            case Number[] a -> "numbers " + a[0];
            case Object[] a -> "objects";
            case Cloneable c -> "cloneable";
            default -> "other";
        };
    }
    public static void main(String[] args) { for (Object o : new Object[] { new int[] {4}, new int[0], new char[] {'c'}, new boolean[1], args, new int[1][3], new Long[] {1L}, new long[1][], 1 }) System.out.println(show(o)); }
}
