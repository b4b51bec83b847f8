import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A basket of priced items. */
public class Basket {
    private final List<Item> items = new ArrayList<>();
    private String coupon; // null when none applies

    public void add(Item item) {
        items.add(Objects.requireNonNull(item, "item"));
    }

    public int total() {
        int sum = 0;
        for (Item item : items) sum += item.cents;
        return coupon != null ? sum * 9 / 10 : sum;
    }

    public static void main(String[] args) {
        Basket basket = new Basket();
        basket.add(new Item("tea", 250));
        basket.add(new Item("scone", 325));
        System.out.println(basket.items + " costs " + basket.total());

        basket.coupon = "TEATIME";
        System.out.printf("With the coupon: $%.2f%n", basket.total() / 100.0);
    }
}

class Item {
    final String name;
    final int cents;

    Item(String name, int cents) {
        this.name = name;
        this.cents = cents;
    }

    @Override
    public String toString() {
        return name;
    }
}
