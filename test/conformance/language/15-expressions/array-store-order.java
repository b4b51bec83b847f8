// Checks which failure an array assignment meets first (JLS 15.26.1, 15.26.2).
class ArrayStoreOrder {
    static int say(int n) { System.out.print(n + " "); return n; }
    static int[] none() { System.out.print("none "); return null; }

    public static void main(String[] args) {
        int[] one = {1};
        int zero = 0;
        try {
            one[say(5)] = say(6);
        } catch (RuntimeException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            one[say(5)] += say(6);
        } catch (RuntimeException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            none()[say(0)] = say(1);
        } catch (RuntimeException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            none()[say(0)] += say(1);
        } catch (RuntimeException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            one[5] = 1 / zero;
        } catch (RuntimeException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            System.out.println(none()[1 / zero]);
        } catch (RuntimeException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        Object[] strings = new String[1];
        try {
            strings[1] = say(2);
        } catch (RuntimeException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            strings[0] = say(3);
        } catch (RuntimeException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        int[][] grid = new int[1][];
        try {
            grid[say(0)][say(1)] = say(2);
        } catch (RuntimeException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            grid[say(1)][say(1)] = say(2);
        } catch (RuntimeException e) {
            System.out.println(e.getClass().getSimpleName());
        }
    }
}
