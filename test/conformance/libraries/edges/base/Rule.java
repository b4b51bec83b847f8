package base;

public interface Rule<T> {
    Rule<Object> ALWAYS = value -> Log.say("always") != null;
    int LIMIT = 3;

    boolean test(T value);
    default Rule<T> and(Rule<? super T> other) { return value -> test(value) && other.test(value); }
    default String name() { return prefix() + "rule"; }
    private String prefix() { return "a "; }
    static <T> Rule<T> not(Rule<T> rule) { return value -> !rule.test(value); }

    interface Unused { int get(int x); }
}
