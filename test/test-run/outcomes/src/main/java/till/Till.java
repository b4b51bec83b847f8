package till;

public class Till {
    private int cents;

    public void add(int amount) {
        assert amount >= 0 : "negative amount";
        cents += amount;
    }

    public int share(int people) {
        return cents / people;
    }

    public static int depth(int n) {
        return n == 0 ? 0 : 1 + depth(n - 1);
    }
}
