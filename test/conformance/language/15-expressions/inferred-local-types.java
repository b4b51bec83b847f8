import java.util.ArrayList;
import java.util.List;

// Checks locals that later hold more than their first value would suggest.
class InferredLocalTypes {
    static class Base { Base self() { Base current = this; current = new Base(); return current; } }
    static class Derived extends Base { int extra; }
    enum Kind { A { }, B }
    static final int LIMIT = 3;
    static final String NAME = "n";
    static Object id(Object o) { return o; }

    public static void main(String[] args) {
        int n = LIMIT; n = 4; String s = NAME; s = "other"; long l = -1L; l = 2; boolean b = 1 < 2 && true; b = false;
        final int fixed = 1; int copy = fixed; copy = 2;
        var kind = Kind.A; kind = Kind.B;
        var base = (Base) new Derived(); base = new Base();
        var object = (Object) "s"; object = 1;
        var sequence = (CharSequence) "s"; sequence = new StringBuilder("sb");
        var all = new Object[] {"a"}; all[0] = 1;
        var bases = new Base[] {new Derived()}; bases[0] = base;
        var flags = new boolean[] {true}; flags[0] = false;
        var list = new ArrayList<>(); list.add(1); list.add("s");
        Object chosen = n > 0 ? "a" : "b"; chosen = 2.0;
        Object joined = s + n; joined = 'c';
        String assigned = s = "x"; assigned = "y";
        for (Object o : new String[] {"e"}) { o = 5; System.out.println(o); }
        for (Base each : List.of(new Derived())) { each = each.self(); System.out.println(each instanceof Derived); }
        System.out.println("" + n + s + l + b + copy + kind + object + sequence + all[0] + flags[0] + list + chosen + joined + assigned);
    }
}
