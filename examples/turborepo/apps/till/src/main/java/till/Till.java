package till;

import pricing.Basket;
import pricing.Discount;
import pricing.Item;

public class Till {
    public static String receipt() {
        Basket basket = new Basket();
        basket.add(new Item("tea", 450));
        basket.add("scone", 325);
        Discount voucher = cents -> Math.max(0, cents - 100);
        return String.format("Total: %.2f", basket.total(Discount.percent(10).andThen(voucher)) / 100.0);
    }
}
