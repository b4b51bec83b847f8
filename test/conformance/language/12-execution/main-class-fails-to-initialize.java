// Checks that main does not run, and the exit status, when its class fails to initialize.
class Main {
    static final int[] TABLE = new int[2];

    static {
        IO.println("starting");
        try {
            TABLE[2] = 1;
        } finally {
            IO.println("failing");
        }
    }

    public static void main(String[] args) {
        IO.println("not reached");
    }
}
