// Checks the header of a basic for (JLS 14.14.1).

class ForLoopVariables {
    public static void main(String[] args) {
        for (int i = 0, j = i + 3, grid[] = {7}; i < j; i++, j--) System.out.println(i + " " + j + " " + grid[0]);
        for (int i = Integer.MAX_VALUE - 1; i > 0; i++) System.out.println(i);
        int rounds = 0;
        for (int i = Integer.MAX_VALUE - 1; i <= Integer.MAX_VALUE; i++) { System.out.println(i); if (++rounds > 2) break; }
        for (byte b = 126; b > 0; b++) System.out.println(b);
        for (char c = 1; c < 5; c--) System.out.println((int) c);
        for (Integer n = 0; n < 2; n++) System.out.println(n);
        for (System.out.print("a"), System.out.print("b"); rounds < 4; rounds++, System.out.println("c")) ;
        int[] data = {1, 2, 3};
        try { for (int i = 0; i < data.length; i++) { data = new int[i]; System.out.println(data[i]); } } catch (ArrayIndexOutOfBoundsException e) { System.out.println(e.getMessage()); }
    }
}
