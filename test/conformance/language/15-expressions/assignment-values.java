// Checks that the value of an assignment is the converted value that was stored.
class AssignmentValues {
    static long wide;

    public static void main(String[] args) {
        byte[] bytes = {100}; char[] chars = {'a'}; float[] floats = {0}; long[] longs = {0}; short[] shorts = {-1};
        int sum = bytes[0] += 100;
        System.out.println(sum + " " + (chars[0] += 1) + " " + (floats[0] = 16777217) + " " + (longs[0] = 'a') + " " + (shorts[0] >>>= 4));
        double d; float f; int i;
        d = f = wide = i = Integer.MAX_VALUE;
        System.out.println(d + " " + f + " " + wide + " " + i);
        Object o; Integer boxed;
        o = boxed = i = 1000;
        System.out.println(o == boxed);
        Object[] things = new Object[1];
        System.out.println((things[0] = 'x') + "" + (o = 1.5f));
        String[] names = new String[1];
        System.out.println((names[0] = "abc").length() + (names[0] += 1).length());
        boolean[] flags = {false};
        if (flags[0] ^= true) System.out.println((flags[0] &= false) | (flags[0] |= true));
    }
}
