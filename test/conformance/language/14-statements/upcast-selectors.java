// Checks that a cast on the selector decides which patterns are unconditional (JLS 14.11.1).

class UpcastSelectors {
    public static void main(String[] args) {
        String text = "text";
        switch ((Object) text) { case Integer i -> System.out.println(i + 1); case String s -> System.out.println(s); default -> System.out.println("other"); }
        Integer number = 3;
        System.out.println(switch ((Number) number) { case Double d -> "double " + d; case Integer i -> "int " + i; case Number n -> "number"; });
        System.out.println(switch ((Object) 'c') { case Character c when c > 'a' -> "late"; case Object o -> "any"; });
        System.out.println((Object) text instanceof Integer i ? "int " + i : "no");
    }
}
