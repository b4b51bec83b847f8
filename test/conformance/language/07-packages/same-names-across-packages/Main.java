// Checks classes of one name from several packages, and packages named like JavaScript's words and files.
import function.List;
import in.export.Main.Inner;

public class Main extends in.export.Main {
    static class Item extends function.Item { }
    public static void main(String[] args) {
        IO.println(new List() + " " + java.util.List.of(1) + " " + new Inner().who() + " " + new Main().who());
        IO.println(new Item().who() + new in.export.Item().who() + new function.index().who());
    }
}
