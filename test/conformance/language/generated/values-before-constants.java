public class Main {
    enum Early {
        FIRST, LAST;

        static final int COUNT = values().length;

        Early() {
            try {
                System.out.println(values().length);
            } catch (NullPointerException e) {
                System.out.println(this + " has no values yet");
            }
            try {
                System.out.println(valueOf("FIRST"));
            } catch (IllegalArgumentException e) {
                System.out.println(e.getMessage());
            }
            System.out.println(Early.class.getEnumConstants() == null);
        }
    }

    interface Counted {
        int COUNT = Item.values().length;

        default void run() {}
    }

    enum Item implements Counted { ONLY }

    public static void main(String[] args) {
        System.out.println(Early.COUNT + " " + Early.valueOf("LAST") + " " + Early.class.getEnumConstants().length);
        try {
            System.out.println(Item.ONLY);
        } catch (ExceptionInInitializerError e) {
            System.out.println(e.getCause().getClass().getName());
        }
    }
}
