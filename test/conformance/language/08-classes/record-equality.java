// Checks the implicit equals, hashCode and toString for every kind of component, beside overloads of them.
import java.util.*;

class Main {
    record All(boolean z, byte b, short s, char c, long j, float f, double d, Object o) { }
    record Empty() { }
    record Holder(int[] data) { }
    record Loose(int n) { boolean equals(Loose other) { return true; } String toString(int radix) { return "r" + radix; } }
    public static void main(String[] args) {
        All a = new All(true, (byte) -1, (short) 2, 'c', 1L << 40, 0.1f, Double.NaN, "o");
        IO.println(a + " " + a.hashCode() + " " + a.equals(new All(true, (byte) -1, (short) 2, 'c', 1L << 40, 0.1f, 0.0 / 0, "o")));
        IO.println(new All(false, (byte) 0, (short) 0, 'x', 0, 0f, 0, null).equals(new All(false, (byte) 0, (short) 0, 'x', 0, -0f, 0, null)));
        IO.println(new Empty() + " " + new Empty().hashCode() + new Empty().equals(new Empty()) + new Empty().equals(null));
        int[] data = { 1 };
        IO.println(new Holder(data).equals(new Holder(data)) + " " + new Holder(data).equals(new Holder(data.clone())));
        IO.println(new Loose(1).equals(new Loose(2)) + " " + Objects.equals(new Loose(1), new Loose(2)) + new Loose(1).toString(2) + new Loose(1));
        Record record = new Empty();
        IO.println(record.toString() + record.hashCode() + record.equals(a));
    }
}
