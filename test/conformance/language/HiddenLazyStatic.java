/** Declaring a static field that hides another neither initializes the superclass nor stores into it. */
public class HiddenLazyStatic {
    static int log(String text, int value) {
        System.out.println(text);
        return value;
    }

    static class Base {
        static int count = log("Base", 1);
    }

    static class Derived extends Base {
        static int count = log("Derived", 2);
    }

    public static void main(String[] args) {
        System.out.println("main");
        System.out.println(Derived.count + " " + Base.count);
    }
}
