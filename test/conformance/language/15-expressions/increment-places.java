// Checks ++ and -- on elements, fields and parenthesized names at the limits of each type.
class IncrementPlaces {
    static class Cell { byte b = 127; char c; long l = Long.MAX_VALUE; float f = 0.1f; static short s = 32767; }
    static Cell cell = new Cell();
    static Cell get() { System.out.print("get "); return cell; }

    public static void main(String[] args) {
        System.out.println(get().b++ + " " + (int) --get().c + " " + ++get().l + " " + get().f-- + " " + get().s++);
        System.out.println(cell.b + " " + cell.f + " " + Cell.s);
        byte[] bytes = {127}; char[] chars = {0}; long[] longs = {Long.MAX_VALUE}; float[] floats = {0.1f}; int[] ints = {Integer.MAX_VALUE};
        System.out.println(++bytes[0] + " " + (int) --chars[0] + " " + ++longs[0] + " " + ++floats[0] + " " + ++ints[0]);
        System.out.println(bytes[0]-- + " " + (int) chars[0]++ + " " + longs[0]-- + " " + floats[0]-- + " " + ints[0]--);
        int x = 1;
        (x)++;
        ((x)) += x++ + ++x;
        x = x++ - - --x + + +x;
        System.out.println(x);
        double tiny = 1e-20;
        System.out.println(tiny++ + " " + tiny);
    }
}
