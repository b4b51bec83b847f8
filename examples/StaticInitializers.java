/** A class is initialized on first use, not when its module is imported. */
public class StaticInitializers {
    public static void main(String[] args) {
        System.out.println("a constant needs no initialization: " + Squares.COUNT);
        System.out.println("first use: " + Squares.TABLE[3]);
        System.out.println("second use: " + Squares.TABLE[4]);
    }
}

class Squares {
    static final int COUNT = 5;
    static final int[] TABLE = new int[COUNT];

    static {
        System.out.println("filling the table");
        for (int i = 0; i < TABLE.length; i++) {
            TABLE[i] = i * i;
        }
    }
}
