// Checks that an Object[] that poses as a T[] works inside its class and fails once it is handed out.
class GenericArrays {
    static class Stack<T> {
        @SuppressWarnings("unchecked")
        final T[] items = (T[]) new Object[2];
        int size;

        void push(T item) { items[size++] = item; }
        T pop() { return items[--size]; }
        T[] toArray() { return items; }
    }

    public static void main(String[] args) {
        Stack<String> stack = new Stack<>();
        stack.push("plate");
        System.out.println(stack.pop().length());
        Object[] loose = stack.toArray();
        System.out.println(loose.length);
        try {
            String[] strict = stack.toArray();
            System.out.println("never " + strict.length);
        } catch (ClassCastException e) {
            System.out.println("method: ClassCastException");
        }
        try {
            System.out.println(stack.items[0]);
        } catch (ClassCastException e) {
            System.out.println("field: ClassCastException");
        }
    }
}
