// Checks access to each enclosing instance through member, local, anonymous and lambda levels.
import java.util.function.*;

class Main {
    private int depth = 0;
    class One {
        private int depth = 1;
        class Two {
            private int depth = 2;
            String run(int p) {
                class Three {
                    int depth = 3;
                    class Four {
                        Supplier<Object> five(int q) {
                            return () -> new Object() {
                                public String toString() { return "" + Main.this.depth++ + One.this.depth + Two.this.depth + (depth += p) + q + new Two().depth; }
                            };
                        }
                    }
                }
                Object five = new Three().new Four().five(9).get();
                return five + " " + five + " " + five.getClass().getName();
            }
        }
    }
    public static void main(String[] args) { IO.println(new Main().new One().new Two().run(2)); }
}
