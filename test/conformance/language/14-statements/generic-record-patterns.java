// Checks inference for nested generic record patterns (JLS 18.5.5).

class GenericRecordPatterns {
    sealed interface Either<L, R> { }
    record Left<L, R>(L value) implements Either<L, R> { }
    record Right<L, R>(R value) implements Either<L, R> { }
    record Pair<A, B>(A first, B second) { }
    static int sum(Pair<Either<String, Integer>, Either<String, Integer>> p) {
        return switch (p) {
            case Pair(Left(var a), Left(var b)) -> a.length() + b.length();
            case Pair(Left(var a), Right(var b)) -> a.length() + b;
            case Pair(Right(var a), var b) -> a + (b instanceof Right(var c) ? c : 0);
        };
    }
    static <T extends Either<? extends Number, ?>> int left(T e) { return e instanceof Left(var n) ? n.intValue() : -1; }
    public static void main(String[] args) { System.out.println(sum(new Pair<>(new Left<>("ab"), new Left<>("c"))) + " " + sum(new Pair<>(new Left<>("ab"), new Right<>(5))) + " " + sum(new Pair<>(new Right<>(1), new Right<>(8))) + " " + left(new Left<>(2.5))); }
}
