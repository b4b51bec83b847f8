// Checks a widget tree: double-brace initializers, constructors that call overrides, and inner classes of inner classes.
import java.util.*;
import java.util.function.*;

class Main {
    interface Visitor<R> { R leaf(Widget w); default R panel(Panel p) { return leaf(p); } }
    record Size(int w, int h) implements Comparable<Size> {
        static final Size ZERO = new Size(0, 0);
        static final Comparator<Size> AREA = Comparator.comparingInt(Size::area).thenComparing(Size::w);
        int area() { return w * h; }
        public int compareTo(Size o) { return AREA.compare(this, o); }
    }
    enum Axis {
        ROW((a, b) -> new Size(a.w + b.w, Math.max(a.h, b.h))),
        COLUMN(new BinaryOperator<>() { public Size apply(Size a, Size b) { return flip(ROW.join.apply(flip(a), flip(b))); } private Size flip(Size s) { return new Size(s.h, s.w); } });
        final BinaryOperator<Size> join;
        Axis(BinaryOperator<Size> join) { this.join = join; }
    }
    static abstract class Widget implements Cloneable {
        private static int next;
        static final Deque<Panel> open = new ArrayDeque<>();
        protected final int id = ++next;
        protected String name = getClass().isAnonymousClass() ? "anon" : getClass().getSimpleName();
        private Map<String, Property<?>> properties = new LinkedHashMap<>();
        final Panel parent = open.peek();
        Widget() { if (parent != null) parent.children.add(this); install(); }
        Widget(String name) { this(); this.name = name; }
        void install() { }
        abstract Size size();
        <R> R accept(Visitor<R> v) { return v.leaf(this); }
        class Property<T> implements Supplier<T> {
            private T value;
            private final List<Binding> bindings = new LinkedList<>();
            final String name;
            Property(String name, T value) { this.name = name; this.value = value; properties.put(name, this); }
            public T get() { return value; }
            void set(T v) { T old = value; value = v; for (Binding b : new ArrayList<>(bindings)) b.changed(old); }
            abstract class Binding implements AutoCloseable {
                { bindings.add(this); }
                abstract void changed(T old);
                String path() { return Widget.this.name + "." + name; }
                public void close() { bindings.remove(this); System.out.println("unbound " + path()); }
            }
            public String toString() { return String.valueOf(value); }
        }
        @Override protected Widget clone() { try { Widget w = (Widget) super.clone(); w.name += "'"; return w; } catch (CloneNotSupportedException e) { throw new AssertionError(e); } }
        public String toString() { return name + id + properties; }
    }
    static class Label extends Widget {
        Property<String> text;
        Property<Integer> pad = new Property<>("pad", 1);
        boolean installed = false, touched;
        Label(String s) { text.set(s); }
        @Override void install() { text = new Property<>("text", "") { @Override void set(String v) { super.set(v.strip()); } }; installed = touched = true; }
        Size size() { return new Size(text.get().length() + 2 * pad.get(), 1); }
    }
    static class Panel extends Widget {
        final List<Widget> children = new ArrayList<>();
        final Axis axis;
        Panel(Axis axis) { String n = axis.name().toLowerCase(); this.axis = axis; super(n); open.push(this); }
        void end() { open.pop(); }
        Size size() { Size s = Size.ZERO; for (Widget c : children) s = axis.join.apply(s, c.size()); return s; }
        @Override <R> R accept(Visitor<R> v) { return v.panel(this); }
    }
    static Widget spacer(int n) {
        class Spacer extends Widget {
            final int extra;
            Spacer() { this(0); }
            Spacer(int extra) { this.extra = extra; }
            @Override void install() { new Property<>("gap", n + extra); }
            Size size() { return new Size(n + extra, n); }
            Spacer wider() { return new Spacer(extra + 1) { Size size() { return new Size(super.size().w() * 2, n); } }; }
        }
        Supplier<Spacer> make = Spacer::new;
        return make.get().wider();
    }
    public static void main(String[] args) {
        Label[] title = new Label[1];
        Panel root = new Panel(Axis.COLUMN) {{
            title[0] = new Label("  Hello ");
            for (int i = 1; i <= 2; i++) {
                int row = i;
                new Panel(Axis.ROW) {{
                    name += row;
                    new Label(name + " of " + parent.name) {{ pad.set(row * id); }};
                    spacer(row);
                    end();
                }};
            }
            end();
        }};
        Label label = title[0];
        try (var b = label.text.new Binding() { int calls; void changed(String old) { System.out.println(path() + " " + old + ">" + label.text.get() + ++calls); } }) {
            label.text.set(" Bye");
            label.text.set("Bye now");
        }
        label.text.set("unheard");
        System.out.print(root.accept(new Visitor<StringBuilder>() {
            final StringBuilder out = new StringBuilder();
            int depth;
            public StringBuilder leaf(Widget w) { return out.append("  ".repeat(depth)).append(w).append(' ').append(w.size()).append('\n'); }
            public StringBuilder panel(Panel p) { Visitor.super.panel(p); depth++; p.children.forEach(c -> c.accept(this)); depth--; return out; }
        }));
        System.out.println(label.clone() + " " + label.installed + label.touched + " " + Collections.max(root.children, Comparator.comparing(Widget::size)).name);
    }
}
