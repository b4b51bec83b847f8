// Checks that a constant is read without initializing its class, and before its declaration runs.
class ConstantInlining {
    static class Holder {
        static final int CONSTANT = 6 * 7;
        static final String TEXT = "t" + CONSTANT;
        static final Integer BOXED = 1;
        static { System.out.println("Holder initialized"); }
    }
    static class Forward {
        static int early = Forward.LATE + Forward.computed;
        static final int DERIVED = Forward.LATE * 2;
        static final int LATE = 5;
        static final int computed = Integer.parseInt("9");
    }
    abstract static class Base { Base() { show(); } abstract void show(); }
    static class Derived extends Base {
        final int constant = 3;
        final String text = "text";
        final Object object = "object";
        final long blank;
        Derived() { blank = 4; }
        void show() { System.out.println(constant + " " + text + " " + object + " " + blank); }
    }

    public static void main(String[] args) {
        System.out.println(Holder.CONSTANT + Holder.TEXT);
        System.out.println(Holder.BOXED);
        System.out.println(Forward.early + " " + Forward.DERIVED);
        new Derived().show();
        final long local = 8;
        class Reader { long read() { return local; } }
        System.out.println(new Reader().read() * local);
    }
}
