import java.util.Comparator;
import java.util.function.Function;

// Checks lambdas whose interface is raw, wildcarded, inherits its method or is generic in it.
class GenericLambdaTargets {
    interface Picker { <T> T pick(T a, T b); }
    interface Source { Object get(); }
    interface TextSource extends Source { String get(); boolean equals(Object o); }
    interface Sink<T> { String put(T value); }
    interface TextSink { String put(String value); }
    interface BothSinks extends Sink<String>, TextSink {}
    interface Joiner { String join(String... parts); }
    static <T> T second(T a, T b) { return b; }
    @SuppressWarnings({"unchecked", "rawtypes"})

    public static void main(String[] args) {
        Picker picker = GenericLambdaTargets::second;
        System.out.println(picker.pick("a", "b").length() + picker.pick(1, 2));
        TextSource text = () -> "text";
        Source source = text;
        System.out.println(source.get() + text.get() + text.equals(source));
        BothSinks both = s -> s + s.length();
        System.out.println(((Sink<String>) both).put("a") + ((TextSink) both).put("b"));
        Function raw = x -> x + "!";
        Function<? super String, ? extends Number> wild = s -> s.length();
        Comparator<?> any = (String a, String b) -> a.compareTo(b);
        System.out.println(raw.apply(1) + "" + wild.apply("abc").intValue() + ((Comparator) any).compare("a", "b"));
        Joiner joiner = parts -> parts.length + String.join("-", parts);
        System.out.println(joiner.join() + joiner.join("a", "b"));
        try {
            ((Sink) both).put(1);
        } catch (ClassCastException e) {
            System.out.println(e.getClass().getSimpleName());
        }
    }
}
