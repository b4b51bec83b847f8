import java.awt.Insets;

public class Main {
    public static void main(String[] args) {
        Insets margin = new Insets(1, 2, 3, 4);
        Insets copy = (Insets) margin.clone();
        System.out.println(margin + " " + margin.equals(copy) + " " + margin.hashCode());
        copy.set(70_000, -5, 900, 31);
        System.out.println(copy + " " + margin.equals(copy) + " " + copy.hashCode() + " " + margin.top);
    }
}
