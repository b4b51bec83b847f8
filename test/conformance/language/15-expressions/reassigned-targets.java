import java.util.Arrays;

// Checks that a target's array, index and object are fixed before the right side changes them.
class ReassignedTargets {
    static class Node { int value; Node next; String text = "t"; Node(int value) { this.value = value; } }
    static int[] shared = {1, 2};
    static int at;
    static int swap() { shared = new int[] {10, 20}; at = 1; return 5; }

    public static void main(String[] args) {
        int[] before = shared;
        shared[at] += swap();
        System.out.println(before[0] + " " + shared[0] + " " + shared[1]);
        int[] a = {0, 1, 2}, b = {7, 8, 9}, kept = a;
        System.out.println(a[(a = b)[0] - 6]);
        a = kept;
        int i = 0;
        a[i] = i = 2;
        a[i] += a[i = 1] += 10;
        a[a[0] = 1] *= (a = b)[0];
        System.out.println(Arrays.toString(kept));
        Node first = new Node(1), n = first;
        n.value += (n = new Node(5)).value;
        n.next = n = first;
        n.text += (n = new Node(3)).text + n.value;
        System.out.println(first.value + " " + (first.next == null) + " " + first.text);
        int x = 3, y = 5;
        x ^= y ^= x ^= y;
        System.out.println(x + " " + y);
    }
}
