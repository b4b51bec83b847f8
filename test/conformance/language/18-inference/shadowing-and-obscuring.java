import java.util.*;
import java.util.function.*;

public class Main {
    static class Name {
        static String of = "static field of the class";
        static String of() { return "static method of the class"; }
    }

    static class Other {
        String of = "field of the variable";
        String of() { return "method of the variable"; }
    }

    static class Parent {
        String x = "inherited";
        private String hidden = "private";
        String call(Object o) { return "inherited method"; }
        static class List { @Override public String toString() { return "inherited class"; } }
    }

    static String hidden = "outer";
    static String call(String s) { return "outer method"; }

    static <Name extends CharSequence> int length(Name name) { return name.length(); }

    public static void main(String[] args) {
        System.out.println(Name.of + ", " + Name.of());
        Other Name = new Other();
        Name typed = null;
        System.out.println(Name.of + ", " + Name.of() + ", " + typed.of());
        String x = "local";
        new Parent() {
            void show() { System.out.println(x + ", " + hidden + ", " + call("s") + ", " + new List()); }
        }.show();
        String java = "variable";
        java.util.List<String> list = new java.util.ArrayList<>();
        System.out.println(java.length() + " " + list + " " + length(x));
        class Optional { int x = 1; }
        x: for (int Main = 0; ; Main++) if (Main > new Optional().x) break x;
        System.out.println(x);
    }
}
