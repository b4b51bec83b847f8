// Checks generic calls whose arguments have a narrower type in TypeScript than in Java.
class LiteralTypeArguments {
    static class Ref<T> { T value; Ref(T value) { this.value = value; } Ref<T> set(T next) { value = next; return this; } }
    static <T> T id(T value) { return value; }
    static <T extends Comparable<T>> Ref<T> ordered(T value) { return new Ref<>(value); }
    static <T extends CharSequence> T longer(T a, T b) { return a.length() > b.length() ? a : b; }

    public static void main(String[] args) {
        System.out.println(id("a").equals("b") + " " + longer("a", "bb").equals("c") + " " + ordered("a").set("b").value + new Ref<>("a").set("c").value);
        var text = longer("a", "b");
        text = "c";
        var ref = ordered("x");
        ref.value = "y";
        switch (id("k")) { case "j" -> System.out.println("j"); default -> System.out.println("k"); }
        Object narrowed = args.length == 0 ? "s" : 1;
        if (narrowed instanceof String) { var held = new Ref<>(narrowed); held.set(2); var same = id(narrowed); same = 3; var copy = narrowed; copy = 4; System.out.println("" + held.value + same + copy); }
        String none = null;
        var empty = new Ref<>(none);
        empty.set("filled");
        CharSequence sequence = "q";
        var wide = new Ref<>(sequence);
        wide.set(new StringBuilder("sb"));
        var alias = sequence;
        alias = wide.value;
        System.out.println(text + ref.value + empty.value.length() + alias);
    }
}
