// Checks that small types become int under unary operators, shifts and indexes.
class UnaryPromotion {
    static String kind(byte b) { return "byte " + b; }
    static String kind(char c) { return "char " + c; }
    static String kind(int i) { return "int " + i; }
    static String kind(long l) { return "long " + l; }

    public static void main(String[] args) {
        byte b = -128; char c = 'a'; short s = -1; Character boxed = 'b'; Long distance = 33L; int zero = 0;
        for (String line : new String[] {kind(-b), kind(+c), kind(~c), kind((c)), kind(s), kind(b >>> 1), kind(c << distance), kind(-boxed), kind(boxed), kind(b & b), kind(c++), kind(b += 1), kind(distance >> b)}) System.out.println(line);
        System.out.println(1.0 / -zero + " " + 1.0 / (zero * -1) + " " + 1.0 / (int) -0.5 + " " + 1.0 / -(double) zero + " " + 1f / (s % 1) + " " + 1.0 / (zero / s));
        System.out.println(new StringBuilder().append(c).append(+c).append(c + 0L).append((char) (c ^ ' ')).append(true ? c : zero));
    }
}
