public class Main {
    static int dead(Object o, int limit) {
        if (false | false) {
            if (o instanceof String text) return text.length();
        }
        if (true | limit > 0) limit++;
        else if (o instanceof Integer number) return number.intValue();
        for (int i = 0; i < limit && false; i++) {
            try {
                limit--;
            } catch (IllegalStateException | NullPointerException e) {
                return e.getMessage().length();
            }
        }
        while (limit > 0 || true) if (limit++ > 3) return limit;
        return o instanceof String text ? text.length() : 0;
    }

    public static void main(String[] args) {
        System.out.println(dead("text", 1));
        boolean flag = true;
        try {
            System.out.println(1 + switch (args.length) {
                case 0 -> (flag &= flag) ? 1 : 2;
                default -> { yield 3; }
            });
        } catch (RuntimeException e) {
            System.out.println("failed");
        }
        System.out.println(true == !flag);
    }
}
