import base.*;
import java.util.*;
import java.util.function.Function;
import shop.Basket;

public class Main {
    static class Gift extends Basket {
        static { Log.say("Gift initialized"); }
        String note = "for bob";
        int put = 3;
        private String label = "gift's own";
        Gift() { super(3, 9, 4); }
        @Override protected String describe() { return "gift " + note + " from " + owner; }
        private String secret() { return label; }
        String local() { return "package-private in Main"; }
        @Override public String put(long x) { return "gift " + super.put(x); }
        public String put(double x) { return "double " + x; }
        @Override public String title() { return null; }
        @Override public List<String> full() { return Arrays.asList(null, "b"); }
        @Override public String apply(Function<String, String> change) {
            change = change.andThen(String::toUpperCase);
            return super.apply(change);
        }
        Runnable counter() { return new Runnable() { public void run() { Log.say(values + " " + made); } }; }
        class Ribbon extends Part {
            Ribbon() { super("ribbon"); }
            @Override public String where() { return super.where() + " and " + label; }
        }
    }

    interface Sized { int size(); String owner(); }
    static class Crate extends Basket implements Sized { public String owner() { return "crate of " + owner; } }

    static class Quiet extends Failure {
        Quiet() { super("quiet"); }
        @Override public Throwable fillInStackTrace() { Log.say("code " + code); return this; }
    }

    static class Form { @Label("Name") private String name = "ann"; @Label int age = 4; int hidden; }

    static String show(Shape shape) {
        return switch (shape) {
            case Shape.Circle(double radius) -> "circle " + radius;
            case Shape.Path(String name, int[] points) -> name + points.length;
            case Shape.Unit.DOT -> "dot";
            case Shape.Unit.SQUARE -> "square " + Shape.Unit.SQUARE.corners();
            case Shape.Free free -> "free";
        };
    }

    public static void main(String[] args) throws Exception {
        System.out.println("" + Log.SMALL + Log.BIG + Log.THIRD + Log.NAN + Log.BELOW + Log.ZERO + Log.HUGE + Log.LETTER + Log.TINY + Log.ON);
        System.out.println(("" + Log.TEXT).chars().boxed().toList());
        switch (-7) { case Log.TINY -> System.out.println("tiny"); case Rule.LIMIT -> System.out.println("limit"); default -> {} }

        Gift gift = new Gift();
        Widget<Integer> widget = gift;
        Log.say(gift.reveal() + ", " + gift.secret() + ", " + gift.size() + ", " + gift.callLocal() + ", " + gift.local());
        Log.say(widget.put(1) + widget.put(2L) + gift.put('c') + gift.put(0.5) + gift.put("s") + gift.put);
        Log.say(widget.apply(text -> text + "!") + widget.best() + new Basket().best() + widget.title() + widget.full());
        List<String> gaps = widget.gaps();
        List<String> full = new Basket().full();
        full.add(null);
        Log.say(gaps + " " + full + gaps.get(1));
        gift.counter().run();
        Log.say(gift.new Ribbon().where() + "; " + widget.new Part(null).where());
        Log.say(new Widget.Nested.Builder().name() + new Widget.Builder().with(1).getClass().getName());
        Sized sized = new Crate();
        Log.say(sized.size() + sized.owner());
        Log.say(new Widget<String>(12) { int early = 1; protected String describe() { return "early " + early + args.length; } }.size() + "");

        String[] parts = {"a", "b"};
        Log.say(Log.join("-", parts) + parts[0] + Log.join("-") + Log.join("-", (String[]) null) + Log.sum(1, 2) + Log.sum(new int[] {3}));
        Log.say(Log.twice(() -> "ab"));
        try { Integer wrong = Log.<Integer>force("text"); Log.say("got " + wrong); } catch (ClassCastException e) { Log.say("wrong type"); }

        Rule<String> empty = String::isEmpty;
        Rule.Unused next = x -> x + 1;
        Log.say(Rule.not(empty).and(gift).test("x") + " " + empty.name() + gift.name() + next.get(1) + Rule.ALWAYS.test(1));

        for (Shape shape : List.of(new Shape.Circle("2"), new Shape.Circle(1), new Shape.Path("p", 1, 2, 3), new Shape.Path(1, 2), new Shape.Free() {}))
            Log.say(show(shape));
        Log.say(show(gift.shape()) + EnumSet.allOf(Shape.Unit.class) + Shape.Unit.valueOf("DOT").ordinal() + new Shape.Circle(1));
        try { show(new Shape.Path("")); } catch (MatchException e) { Log.say(e.getCause().getMessage()); }
        try { throw new Quiet(); } catch (Failure failure) { Log.say(failure.message + ", " + failure.getMessage()); }
        Log.say(Label.Reader.read(new Form()) + Form.class.getDeclaredField("age").getAnnotation(Label.class).value());
    }
}
