public class Main {
    static String kind(Integer number) {
        return switch ((Object) number) {
            case Integer i -> "integer " + i;
            case null, default -> "other";
        };
    }

    public static void main(String[] args) {
        System.out.println(kind(1) + " " + kind(null));
        char letter = 'a';
        switch ((Object) letter) {
            case Integer i -> System.out.println("integer " + i);
            case Character c -> System.out.println("character " + c);
            case Object _ -> System.out.println("other");
        }
    }
}
