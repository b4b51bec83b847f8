import java.util.function.IntSupplier;

// Checks comments whose text or place would change the meaning of TypeScript.
class CommentPlacement {
    static int value() {
        return // a line break here ends a JavaScript return
            1 /* one */ + /* two
            lines */ 2;
    }
    static void fail() {
        throw /* likewise
            for throw */ new IllegalStateException();
    }

    public static void main(String[] args) {
        int a = 8 //* not a block comment
            / 2;
        /*/ still a comment */ a /**/ ++ /***/;
        // a line separator \u2028 a = 0;
        a
        ++
        ;
        // closes a block comment: */ a = 0;
        IntSupplier s = () -> // before the body
            value();
        System.out.println(a + " " + s.getAsInt() + " /* text */ // text");
        try {
            fail();
        } catch (RuntimeException e) {
            System.out.println(e.getClass().getSimpleName());
        }
    }
}
