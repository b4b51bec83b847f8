// Checks groupings that JavaScript parses differently or refuses.
class OperatorPrecedence {
    public static void main(String[] args) {
        int a = 5, b = -3, c = 2; boolean t = true, f = false; long l = 7; double d = 1.5;
        System.out.println(- -a + " " + -(-a) + " " + + +a + " " + (a - -b) + " " + (a + +b) + " " + -(~a) + " " + ~-a + " " + - -l + " " + - -d + " " + -(-1) + " " + -(--d));
        System.out.println((a & b | c ^ a) + " " + (a << c + 1) + " " + (a >>> 1 < b == f) + " " + (a < b != c > a) + " " + (a - (b - c)) + " " + a / (b / c) + " " + a * (b % c));
        System.out.println((t | f & f) + " " + (t ^ t || t) + " " + (f & t == f) + " " + (!t ^ !f) + " " + (t ^ f ^ t) + " " + (f == f ^ t));
        System.out.println((t ? f : t) ? 1 : f ? 2 : 3);
        System.out.println((int) d * 2 + " " + (int) -d + " " + ((a) - b) + (double) (a / c) + (char) (byte) +97);
    }
}
