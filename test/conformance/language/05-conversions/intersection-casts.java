import java.io.Serializable;

// Checks that a cast to an intersection tests every part, and types lambdas.
class IntersectionCasts {
    interface Marker {}
    interface Loud { default String shout() { return "HEY"; } }
    interface Named { String name(); }
    static class Both implements Named, Marker { public String name() { return "both"; } }
    static <T extends Named & Marker> String use(T value) { return value.name(); }
    @SuppressWarnings("unchecked") static <T extends Named & Marker> T force(Object o) { return (T) o; }

    public static void main(String[] args) {
        Object both = new Both(), plain = (Named) () -> "plain", text = "text";
        System.out.println(use((Named & Marker) both) + ((Named & Marker) null));
        try {
            System.out.println(use((Named & Marker) plain));
        } catch (ClassCastException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            Object o = (Marker & Named) plain;
        } catch (ClassCastException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            Object o = (Both & Loud) both;
        } catch (ClassCastException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            force(text);
        } catch (ClassCastException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        var lambda = (Named & Loud & Marker) () -> "lambda";
        System.out.println(lambda.name() + lambda.shout() + use(lambda) + (lambda instanceof Marker) + (plain instanceof Marker));
        Object task = (Runnable & Serializable) () -> {};
        System.out.println(task instanceof Serializable);
        var sequence = (CharSequence & Comparable<String>) text;
        System.out.println(sequence.length() + " " + sequence.compareTo("tex"));
    }
}
