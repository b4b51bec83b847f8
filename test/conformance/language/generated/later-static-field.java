public class Main {
    final int limit = LIMIT * 2;
    int first = 1;
    int half = total / 2;
    static int total = 10;
    static final int LIMIT = 4;

    public static void main(String[] args) {
        total = 30;
        Main main = new Main();
        System.out.println(main.limit + " " + main.first + " " + main.half);
    }
}
