// Checks types that inherit one method with different result types, null in only some, and raw supertypes.
import java.util.*;

class Main {
    interface Any { Object value(); }
    interface Text { CharSequence value(); }
    interface Exact { String value(); }
    interface All extends Any, Text, Exact { }
    static abstract class Base { public abstract Object value(); }
    static abstract class Narrow extends Base implements Exact { }
    static abstract class Narrower extends Base implements Exact { public abstract String value(); }
    static class Absent { public String value() { return null; } }
    static class Mixed extends Absent implements Any, Text { }
    interface Self<S extends Self<S>> { S self(); default List<S> both() { return List.of(self(), self()); } }
    static class Me implements Self<Me> { public Me self() { return this; } public String toString() { return "me"; } }
    public static void main(String[] args) {
        All all = () -> "all";
        IO.println(all.value().length() + " " + ((Any) all).value() + ((Text) all).value().charAt(0));
        Narrow narrow = new Narrow() { public String value() { return "narrow"; } };
        IO.println(((Exact) narrow).value().length() + " " + ((Base) narrow).value());
        IO.println(((Text) new Mixed()).value() + " " + new Me().both());
    }
}
