package shop;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;

/** What a customer is about to buy. */
public class Basket {
    private static final BigDecimal NOTHING = new BigDecimal("0.00");

    private final Map<Product, Integer> quantities = new HashMap<>();
    private Coupon coupon;

    /** Adds to a product's quantity, which never falls below zero. */
    public void add(Product product, int quantity) {
        quantities.put(product, Math.max(0, quantityOf(product) + quantity));
    }

    public int quantityOf(Product product) {
        return quantities.getOrDefault(product, 0);
    }

    /** @throws IllegalArgumentException if there is no such coupon */
    public void redeem(String code) {
        coupon = Coupon.parse(code);
    }

    public BigDecimal subtotal() {
        BigDecimal sum = NOTHING;
        for (Product product : quantities.keySet()) {
            sum = sum.add(product.price().multiply(BigDecimal.valueOf(quantityOf(product))));
        }
        return sum;
    }

    public BigDecimal discount() {
        return coupon == null ? NOTHING : coupon.discountOn(subtotal());
    }

    public BigDecimal total() {
        return subtotal().subtract(discount());
    }
}
