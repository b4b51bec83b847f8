// Checks package-private methods that are overridden past, or through, a class of another package.
import a.*;

public class Main {
    interface Face { String id(); }
    static class Own extends Top implements Face { public String id() { return "own"; } int count = 5; }
    public static void main(String[] args) {
        IO.println(new b.Middle().call() + " " + new Bottom().call() + " " + new Bottom().callMiddle());
        IO.println(new Own().call() + " " + ((Face) new Own()).id() + new Own().count);
        IO.println(new Top.Opened() { public String id() { return "through"; } }.call());
    }
}
