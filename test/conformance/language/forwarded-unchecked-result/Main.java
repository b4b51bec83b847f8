public class Main {
    public static void main(String[] args) {
        String text = Store.load();
        System.out.println(text);
        try {
            Integer number = Store.load();
            System.out.println("not reached");
        } catch (ClassCastException e) {
            System.out.println("cast at the call");
        }
    }
}
