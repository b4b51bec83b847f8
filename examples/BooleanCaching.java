/** Boxing shares two Boolean objects; the constructor makes new ones. */
public class BooleanCaching {
    @SuppressWarnings("removal")
    public static void main(String[] args) {
        Boolean boxed = true;
        Boolean constructed = new Boolean(true);

        System.out.println("valueOf is shared: " + (Boolean.valueOf(true) == Boolean.TRUE));
        System.out.println("boxing is shared: " + (boxed == Boolean.TRUE));
        System.out.println("new is not: " + (constructed == Boolean.TRUE));
        System.out.println("but it is equal: " + constructed.equals(boxed));
    }
}
