package shop;

import java.math.BigDecimal;
import java.math.RoundingMode;

enum Coupon {
    WELCOME(10),
    TEATIME(25);

    private final int percent;

    Coupon(int percent) {
        this.percent = percent;
    }

    static Coupon parse(String code) {
        for (Coupon coupon : values()) {
            if (coupon.name().equalsIgnoreCase(code.strip())) return coupon;
        }
        throw new IllegalArgumentException("There is no coupon " + code.strip() + ".");
    }

    BigDecimal discountOn(BigDecimal amount) {
        return amount.multiply(BigDecimal.valueOf(percent, 2)).setScale(2, RoundingMode.HALF_EVEN);
    }
}
