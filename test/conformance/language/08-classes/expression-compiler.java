// Checks a small compiler: F-bounded nodes, generic inner scopes, enum operators, and classes declared in lambdas.
import java.util.*;
import java.util.function.*;

class Main {
    interface Tree<N extends Tree<N>> extends Iterable<N> {
        List<N> children();
        default Iterator<N> iterator() { return children().iterator(); }
        default int depth() { class Max { int value; void offer(N n) { value = Math.max(value, n.depth()); } } Max m = new Max(); forEach(m::offer); return m.value + 1; }
        static int count(Tree<?> t) { int n = 1; for (Tree<?> c : t) n += count(c); return n; }
    }
    sealed interface Expr extends Tree<Expr> {
        Expr ZERO = new Num(0);
        default List<Expr> children() { return List.of(); }
        record Num(long value) implements Expr { static int made; public Num { made++; } }
        record Var(String name) implements Expr { public String toString() { return name; } }
        record Bin(Op op, List<Expr> children) implements Expr { public Bin(Op op, Expr... two) { this(op, List.of(two)); } }
        record Let(String name, Expr value, Expr body) implements Expr { public List<Expr> children() { return List.of(value, body); } }
    }
    enum Op implements LongBinaryOperator {
        ADD('+', Kind.SUM) { public long applyAsLong(long a, long b) { return a + b; } },
        DIV('/', Kind.PRODUCT) { public long applyAsLong(long a, long b) { if (b == 0) throw new Failure(this); return a / b; } };
        enum Kind { SUM { Op first() { return ADD; } }, PRODUCT; final List<Op> members = new ArrayList<>(); Op first() { return members.get(0); } }
        final char sign;
        Op(char sign, Kind kind) { this.sign = sign; kind.members.add(this); }
        class Failure extends ArithmeticException { final Op at; Failure(Op at) { super("bad " + sign); this.at = at; } }
    }
    static class Table<K extends Comparable<K>, V> {
        private int opened;
        class Scope {
            final int id = opened++;
            final Map<K, Slot<?>> slots = new TreeMap<>();
            class Slot<M> { final V value; final M mark; Slot(K key, V value, M mark) { this.value = value; this.mark = mark; slots.put(key, this); } public String toString() { return mark + "@" + id; } }
            Slot<?> find(K key) { Slot<?> s = slots.get(key); if (s == null) throw new NoSuchElementException(key + " after " + opened); return s; }
            Scope child() { return new Scope() { @Override Table<K, V>.Scope.Slot<?> find(K key) { return slots.containsKey(key) ? super.find(key) : Scope.this.find(key); } }; }
        }
    }
    static class Globals extends Table<String, LongSupplier>.Scope {
        Globals(Table<String, LongSupplier> table, long seed) { table.super(); new Slot<>("seed", () -> seed + id, 'g'); }
    }
    static LongSupplier compile(Expr e, Table<String, LongSupplier>.Scope scope) {
        return switch (e) {
            case Expr.Num(long v) -> () -> v;
            case Expr.Var(String n) -> { var slot = scope.find(n); IO.println(n + " is " + slot); yield slot.value; }
            case Expr.Bin(Op op, var kids) -> new LongSupplier() {
                final LongSupplier left = compile(kids.get(0), scope), right;
                { right = compile(kids.get(1), scope); }
                public long getAsLong() { return op.applyAsLong(left.getAsLong(), right.getAsLong()); }
            };
            case Expr.Let let -> {
                Function<LongSupplier, LongSupplier> once = source -> {
                    class Memo implements LongSupplier { static int runs; Long known; public long getAsLong() { if (known == null) { known = source.getAsLong(); IO.println(let.name() + " run " + ++runs); } return known; } }
                    return new Memo();
                };
                var inner = scope.child();
                inner.new Slot<Integer>(let.name(), once.apply(compile(let.value(), scope)), let.depth());
                yield compile(let.body(), inner);
            }
        };
    }
    public static void main(String[] args) {
        Expr x = new Expr.Var("x");
        IO.println(Expr.Num.made + " " + Op.Kind.SUM.members + Op.Kind.SUM.first() + Op.Kind.PRODUCT.first());
        Expr program = new Expr.Let("x", new Expr.Bin(Op.ADD, new Expr.Var("seed"), new Expr.Num(2)), new Expr.Let("y", x, new Expr.Bin(Op.DIV, new Expr.Bin(Op.ADD, x, x), new Expr.Var("y"))));
        Globals globals = new Globals(new Table<>(), 40);
        for (Expr e : List.of(program, new Expr.Bin(Op.DIV, program, Expr.ZERO), x)) {
            try { IO.println(Tree.count(e) + " " + e.depth() + " " + compile(e, globals).getAsLong()); }
            catch (Op.Failure f) { IO.println(f + " " + f.at); }
            catch (RuntimeException r) { IO.println(r); }
        }
        IO.println(program);
    }
}
