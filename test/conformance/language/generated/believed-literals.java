public class Main {
    public static void main(String[] args) {
        int key = 32;
        switch ("k" + (key & 3)) {
            case "k1" -> System.out.println("one");
            case "k0" -> System.out.println("zero");
            default -> System.out.println("other");
        }

        boolean isDone;
        int rounds = 0;
        do {
            if (isDone = ++rounds > 2) break;
        } while (isDone != true);
        System.out.println(rounds);
    }
}
