import java.util.Arrays;

// Checks that a compound assignment reads its target's array and index once, before the right side.
class TargetReadsOnce {
    static int[][] grid = {{1, 2}, {3, 4}};
    static int row;
    static class Link { Link next; int n; long total; Integer boxed = 0; }
    static Link head = new Link();
    static int move() { row = 1; head = new Link(); return 1; }
    static class Lazy { static int index = change(); }
    static int[] current = {0, 0};
    static int change() { current = new int[] {7, 7}; return 1; }

    public static void main(String[] args) {
        grid[row][move()] += 10;
        System.out.println(Arrays.deepToString(grid));
        Link old = head;
        head.n += move();
        System.out.println(old.n + " " + head.n);
        old = head;
        head.boxed += move() + head.boxed++;
        System.out.println(old.boxed + " " + head.boxed);
        int[] before = current;
        current[Lazy.index] += 5;
        System.out.println(Arrays.toString(before) + Arrays.toString(current));
        Integer at = 0;
        int[] cells = {1, 2, 3};
        cells[at++] += cells[at++]--;
        cells[at] <<= at = 1;
        System.out.println(Arrays.toString(cells) + at);
        new int[] {1}[0]++;
        System.out.println(new long[] {1}[0] += 2);
        Link a = new Link();
        a.next = a;
        a.next.next.total -= (a.next = null) == null ? 1 : 0;
        System.out.println(a.total);
    }
}
