import java.util.Arrays;

// Checks that all dimensions are evaluated before any is checked (JLS 15.10.2).
class ArrayCreationOrder {
    static int say(int n) { System.out.print(n + " "); return n; }

    public static void main(String[] args) {
        try {
            System.out.println(new int[say(-1)][say(2)].length);
        } catch (RuntimeException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            System.out.println(new int[say(0)][say(-2)].length);
        } catch (RuntimeException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        int i = 2;
        long[][][] cube = new long[i][i = 3][];
        System.out.println(cube.length + " " + cube[1].length + " " + cube[1][2]);
        Character size = 2; Byte small = 1;
        System.out.println(new String[size][small][1].length + " " + new int[] {4, 5, 6}[size]);
        Integer missing = null;
        try {
            System.out.println(new int[missing][say(9)].length);
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        double[][] mixed = {{i++, 'a', 1L << 60}, {}, null, {i, small},};
        System.out.println(Arrays.deepToString(mixed));
        int[] empty = {,};
        System.out.println(empty.length);
    }
}
