// Checks classes inside field initializers, initializer blocks and lambdas there, static and not.
import java.util.function.*;

class Main {
    static final Function<Integer, Object> MAKER = n -> new Object() { public String toString() { return "made " + n; } };
    static Object fromBlock;
    static {
        int base = 4;
        class Local { public String toString() { return "static " + base; } }
        fromBlock = new Local();
    }
    int count = 2;
    Object first = new Object() { int seen = count++; public String toString() { return seen + "/" + count + "/" + late; } };
    String early = first.toString();
    String late = "late";
    Object second;
    {
        String word = "block";
        second = new Object() { final String copy; { copy = word + count; } public String toString() { return copy; } };
    }
    public static void main(String[] args) {
        Main main = new Main();
        IO.println(MAKER.apply(1) + ", " + fromBlock + ", " + main.early + ", " + main.first + ", " + main.second);
    }
}
