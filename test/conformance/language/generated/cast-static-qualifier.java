public class Main {
    static class Base { static int count = 1; }

    static class Derived extends Base { static int count = 2; }

    public static void main(String[] args) {
        Derived derived = new Derived();
        System.out.println(((Base) derived).count + " " + ((Derived) null).count);
        Base base = new Base();
        try {
            System.out.println(((Derived) base).count);
        } catch (ClassCastException e) {
            System.out.println("the cast is still checked");
        }
    }
}
