package shop;

import base.*;

public class Basket extends Widget<Integer> implements Rule<String> {
    static { Log.say("Basket initialized"); }

    public String owner = "ann";
    private final int size = 99;

    public Basket(int... prices) { super("basket"); for (int price : prices) values.add(price); }

    @Override protected String describe() { return "basket of " + owner; }
    @Override public boolean test(String value) { return value.length() < LIMIT + size; }
    public String put(char x) { return "char " + x; }
    public Shape shape() { return Shape.Unit.SQUARE; }
}
