public class Main {
    static int count = 3;

    public static void main(String[] args) {
        if ((Object) count instanceof Long wide && wide > 0) System.out.println("long " + wide);
        if ((Object) count instanceof Integer exact && exact > 0) System.out.println("integer " + exact);
    }
}
