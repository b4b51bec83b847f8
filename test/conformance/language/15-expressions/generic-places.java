// Checks compound assignment and unboxing where the variable's type is a type argument.
class GenericPlaces {
    static class Ref<T> { T value; T[] all; Ref(T value) { this.value = value; } T get() { return value; } }
    static <T extends Integer> int twice(T n) { return n + n; }
    static <T extends Character & Comparable<Character>> long code(T c) { return c; }
    static <T extends Boolean> String pick(T flag) { return flag ? "yes" : "no"; }

    public static void main(String[] args) {
        Ref<Integer> count = new Ref<>(1);
        count.value++;
        count.value *= count.value--;
        count.all = new Integer[] {5};
        count.all[0] += ++count.all[0];
        Ref<String> text = new Ref<>(null);
        text.value += count.value;
        Ref<Character> letter = new Ref<>('a');
        System.out.println(++letter.value + text.value + count.all[0]);
        Ref<? extends Long> wild = new Ref<>(3L);
        Ref<int[]> array = new Ref<>(new int[] {1});
        array.value[0] += wild.get() * -wild.value;
        System.out.println(array.get()[0] + " " + array.get().length + " " + twice(4) + " " + code('a') + pick(true));
        Ref<? super Integer> lower = count;
        lower.value = 9;
        System.out.println((int) lower.value + (double) count.get());
    }
}
