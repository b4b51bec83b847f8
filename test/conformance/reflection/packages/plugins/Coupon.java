package plugins;

public class Coupon {
    @Override
    public String toString() {
        return "coupon";
    }
}
