import java.util.List;

// Checks that widening rounds in every context where it is implicit.
class WideningContexts {
    static float asFloat(float f) { return f; }
    static float returned(long l) { return l; }
    static double unboxed(Long l) { return l; }
    record Sample(float f, long l, double d) {}

    public static void main(String[] args) {
        int odd = 16777217; long huge = 9007199791611905L; char c = '\uffff'; Integer boxed = odd; Character letter = 'a'; Float tenth = 0.1f;
        float assigned = odd, fromBox = boxed;
        System.out.println(assigned + " " + fromBox + " " + asFloat(odd) + " " + returned(huge) + " " + unboxed(huge) + " " + (huge + 0f));
        System.out.println(new Sample(boxed, letter, tenth) + " " + new Sample(c, c, huge));
        for (float f : new int[] {odd}) System.out.println(f);
        for (long l : new char[] {c}) System.out.println(l * l * l * l);
        for (double d : List.of(huge)) System.out.println(d);
        for (Object o : new float[] {1}) System.out.println(o);
        System.out.println(Math.max(odd, 1f) + " " + Math.round(huge) + " " + Math.abs(letter) + " " + Math.min(odd, huge) + " " + Math.sqrt(huge));
    }
}
