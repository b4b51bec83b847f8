// Checks locals that shadow fields, and later locals that JavaScript would hoist over earlier uses.
class Main {
    static int value = 1;
    int size = 2;
    static class Helper { static int get() { return 3; } }
    void run() {
        IO.println(value + size + Helper.get());
        { int value = 10; IO.println(value + Main.value); }
        int value = (value = 20) + 1, size = this.size + value;
        int Helper = 5;
        IO.println(value + " " + size + " " + Helper + new Helper().getClass().getSimpleName());
        new Object() {
            int value = 30;
            void show(int size) { IO.println(value + " " + size + " " + Helper + " " + Main.this.size); }
        }.show(40);
        class Helper { int get() { return size; } }
        IO.println(new Helper().get() + Main.Helper.get());
    }
    public static void main(String[] args) { new Main().run(); }
}
