// Checks that an array beyond the JVM's limit throws OutOfMemoryError (JLS 15.10.2).

class OversizedArrays {
    public static void main(String[] args) {
        try { System.out.println(new int[Integer.MAX_VALUE].length); } catch (OutOfMemoryError e) { System.out.println(e); }
        try { System.out.println(new Object[Integer.MAX_VALUE].length); } catch (OutOfMemoryError e) { System.out.println(e); }
        try { System.out.println(new boolean[Integer.MAX_VALUE - args.length].length); } catch (OutOfMemoryError e) { System.out.println(e); }
        System.out.println(new long[0][Integer.MAX_VALUE].length);
    }
}
