import java.util.function.Supplier;

// Checks which uses of a generic result insert a cast, after the heap is polluted.
class UncheckedResults {
    static class Holder<T> { T value; T get() { return value; } }
    static void take(Object o) { System.out.println("object " + o); }
    static void text(String s) { System.out.println("text"); }
    @SuppressWarnings({"unchecked", "rawtypes"})

    public static void main(String[] args) {
        Holder<String> holder = new Holder<>();
        ((Holder) holder).value = 1;
        try {
            holder.get(); System.out.println("discarded");
        } catch (ClassCastException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            take(holder.get());
        } catch (ClassCastException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            text(holder.get());
        } catch (ClassCastException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            Object o = holder.value; System.out.println(o);
        } catch (ClassCastException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            var v = holder.value; System.out.println("var");
        } catch (ClassCastException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            System.out.println("" + holder.get());
        } catch (ClassCastException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            System.out.println(holder.get() == null);
        } catch (ClassCastException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            System.out.println(holder.get().hashCode());
        } catch (ClassCastException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            System.out.println(holder.get() instanceof Comparable);
        } catch (ClassCastException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            Object o = (Object) holder.get(); System.out.println(o);
        } catch (ClassCastException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            holder.value += "s"; System.out.println("appended");
        } catch (ClassCastException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            Supplier<String> s = holder::get; take(s.get());
        } catch (ClassCastException e) {
            System.out.println(e.getClass().getSimpleName());
        }
    }
}
