// Checks return in constructors that delegate, are delegated to, or sit in loops and try blocks.
class Main {
    static class Gate {
        final StringBuilder log = new StringBuilder();
        Gate() { this(1); log.append(" none"); }
        Gate(int n) {
            this(n, "x");
            if (n == 1) return;
            log.append(" one");
        }
        Gate(int n, String text) {
            constructed:
            for (int i = 0; i < 3; i++) {
                try {
                    if (i == n) return;
                    if (n == 9) break constructed;
                } finally { log.append(i); }
            }
            log.append(text);
        }
    }
    public static void main(String[] args) {
        IO.println(new Gate().log);
        IO.println(new Gate(2).log);
        IO.println(new Gate(9).log);
        IO.println(new Gate(5, "y").log);
    }
}
