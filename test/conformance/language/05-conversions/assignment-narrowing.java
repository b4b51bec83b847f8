import java.util.Arrays;

// Checks constants that narrow, and then box, in assignments, returns and initializers.
class AssignmentNarrowing {
    static Character letter() { return 66; }
    static Short small() { return 'a'; }
    static void show(Object o) { System.out.println(o.getClass().getSimpleName() + " " + o); }

    public static void main(String[] args) {
        final int ten = 10; final short code = 67;
        Byte b = ten; Short s = ten * ten; Character c = code; byte fromChar = 'a'; char fromInt = 0x41;
        show(b); show(s); show(c); show(fromChar); show(fromInt); show(letter()); show(small());
        Character[] letters = {65, 'b', code}; Byte[] bytes = {'a', -128};
        System.out.println(Arrays.toString(letters) + Arrays.toString(bytes));
        b = true ? 1 : 2;
        show(b);
        switch (b) { case 1 -> System.out.println("one"); default -> System.out.println("other"); }
        switch (c) { case 67 -> System.out.println("C"); default -> System.out.println("other"); }
    }
}
