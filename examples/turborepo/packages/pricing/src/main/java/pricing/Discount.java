package pricing;

public interface Discount {
    int apply(int cents);

    default Discount andThen(Discount next) {
        return cents -> next.apply(apply(cents));
    }

    static Discount percent(int percent) {
        return cents -> cents * (100 - percent) / 100;
    }
}
