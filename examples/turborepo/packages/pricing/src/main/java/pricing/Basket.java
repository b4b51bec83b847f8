package pricing;

import java.util.ArrayList;
import java.util.List;

public class Basket {
    private final List<Item> items = new ArrayList<>();

    public void add(Item item) {
        items.add(item);
    }

    public void add(String name, int cents) {
        add(new Item(name, cents));
    }

    public int total(Discount discount) {
        return discount.apply(items.stream().mapToInt(Item::cents).sum());
    }
}
