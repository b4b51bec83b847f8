// Checks comparisons that TypeScript would call impossible because it has narrowed a value to a literal.
class NarrowingLiterals {
    int state;
    boolean open;
    long stamp;
    char letter = 'a';
    String token = "";
    static final int LIMIT = 3;

    void advance() { state++; open = !open; stamp++; token += "x"; }

    void run() {
        if (state == 0) { advance(); if (state == 1) System.out.println("int"); }
        if (state != 1) return;
        advance();
        System.out.println(state == 2 ? "after guard" : "never");
        open = false;
        advance();
        if (open == true) System.out.println("boolean");
        if (open) { advance(); if (open == false) System.out.println("truthiness"); }
        if (stamp == 4L) { advance(); System.out.println(stamp == 5L); }
        switch (state) {
            case 5:
                advance();
                switch (state) { case 6: System.out.println("nested switch"); }
                System.out.println(state != 7);
        }
        int fixed = 5;
        final int chosen = state > 0 ? 1 : 2;
        System.out.println((fixed == 6) + " " + (chosen == 3) + " " + (1 == 2) + " " + (-1 != 1) + " " + (LIMIT == 4));
        boolean yes = true, no = false;
        System.out.println((yes == no) + " " + (yes ^ no) + " " + (true ^ false));
        int copy = fixed;
        System.out.println(copy == 7);
        if (state == 6) { int held = state; advance(); System.out.println(held == 7); }
        switch (fixed) { case 4 -> System.out.println("four"); default -> System.out.println("other"); }
        switch (token) { case "xxxxxxx": advance(); switch (token) { case "xxxxxxxx": System.out.println("string"); } }
        if (letter == 97) { letter++; System.out.println(letter == 98); }
        boolean done = false;
        while (!done) { boolean next = !done; done = next; }
        if (state == 8 || state == 9) { advance(); System.out.println(state == 10); }
    }

    public static void main(String[] args) { new NarrowingLiterals().run(); }
}
