// A switch expression or enhanced switch covers its selector's type (JLS 14.11.1.1).
import java.util.*;

class Covers {
    sealed interface Shape {}
    record Dot() implements Shape {}
    record Line(int length) implements Shape {}
    sealed interface Named {}
    enum Color implements Named { RED, BLUE }
    non-sealed interface Open extends Named {}
    static sealed class Base {}
    static final class Derived extends Base {}
    sealed interface Of<T> {}
    record Text() implements Of<String> {}
    record Any<T>(T value) implements Of<T> {}
    record Many<T>() implements Of<List<T>> {}
    record Pair<A, B>(A first, B second) {}
    enum Nothing {}
    sealed interface Top {}
    sealed interface Left extends Top {}
    sealed interface Right extends Top {}
    record Both() implements Left, Right {}
    record OnlyRight() implements Right {}
    boolean c;

    int number(int n) { return switch (n) { case 1 -> 1; }; } // error
    int text(String s) { return switch (s) { case "" -> 1; }; } // error
    void oldStatements(Color k, String s, Integer n) { switch (k) { case RED: } switch (s) {} switch (n) { case 1: } }
    void withNull(Color k) { switch (k) { case null: case RED: } } // error
    void emptyOnObject(Object o) { switch (o) {} } // error
    void sealed(Shape s) { switch (s) { case Dot d -> {} case Line l -> {} } }
    void missing(Shape s) { switch (s) { case Dot d -> {} } } // error
    void guarded(Shape s) { switch (s) { case Dot d -> {} case Line l when c -> {} } } // error
    void guardedByTrue(Shape s) { switch (s) { case Dot d -> {} case Line l when true -> {} } }
    void unnamed(Shape s) { switch (s) { case Dot _, Line _ -> {} } }
    void constants(Named n) { switch (n) { case Color.RED, Color.BLUE -> {} case Open o -> {} } }
    void oneConstant(Named n) { switch (n) { case Color.RED -> {} case Open o -> {} } } // error
    void concreteBase(Base b) { switch (b) { case Derived d -> {} } } // error
    void impossibleSubclasses(Of<Integer> o) { switch (o) { case Any<Integer> a -> {} } }
    void possibleSubclass(Of<String> o) { switch (o) { case Any<String> a -> {} } } // error
    void wildcard(Of<?> o) { switch (o) { case Any<?> a -> {} case Text t -> {} } } // error
    void boundedWildcard(Of<? extends Number> o) { switch (o) { case Any<?> a -> {} } }
    void nestedArgument(Of<List<String>> o) { switch (o) { case Any<?> a -> {} } } // error
    <T> void openArgument(Of<T> o) { switch (o) { case Any<T> a -> {} case Text t -> {} } }
    <T extends Shape> void variable(T s) { switch (s) { case Dot d -> {} case Line l -> {} } }
    <T extends Runnable & Named> void intersection(T n) { switch (n) { case Open o -> {} } }
    void lowerWildcard(Of<? super Integer> o) { switch (o) { case Any<?> a -> {} } }
    void fittingWildcard(Of<? extends Collection<?>> o) { switch (o) { case Any<?> a -> {} } } // error
    void nestedWildcard(Of<List<?>> o) { switch (o) { case Any<?> a -> {} } }
    <T> void openMissing(Of<T> o) { switch (o) { case Any<T> a -> {} } } // error
    void rawSelector(Of o) { switch (o) { case Any a -> {} case Text t -> {} } } // error
    sealed interface Cell<T> {}
    record Num<N extends Number>(N n) implements Cell<N> {}
    record Plain<T>() implements Cell<T> {}
    void outOfBounds(Cell<String> o) { switch (o) { case Plain<String> p -> {} } }
    void inBounds(Cell<Long> o) { switch (o) { case Plain<Long> p -> {} } } // error
    <T> void variableBounds(Cell<T> o) { switch (o) { case Plain<T> p -> {} } }
    void wildBounds(Cell<? extends Runnable> o) { switch (o) { case Plain<?> p -> {} } } // error
    <T extends Color> void enumVariable(T k) { switch (k) { case Color.RED: } } // error
    void diamond(Top t) { switch (t) { case Right r -> {} } }
    void halfDiamond(Top t) { switch (t) { case Left l -> {} } } // error
    void boxed(Integer n) { switch (n) { case 1 -> {} case Number other -> {} } }
    void components(Pair<Shape, Shape> p) {
        switch (p) {
            case Pair(Dot a, Dot b) -> {}
            case Pair(Shape a, Line(int length)) -> {}
            case Pair(Line a, Dot b) -> {}
        }
        switch (p) { // error
            case Pair(Dot a, Dot b) -> {}
            case Pair(Line a, Line b) -> {}
            case Pair(Line a, Dot b) -> {}
        }
    }
    void nested(Any<Any<Shape>> a) { switch (a) { case Any(Any(Dot d)) -> {} case Any(Any(Line l)) -> {} } }
    void narrowComponent(Any<Object> a) { switch (a) { case Any(String s) -> {} } } // error
    void wildComponent(Any<? extends Shape> a) { switch (a) { case Any(Dot d) -> {} case Any(Line _) -> {} } }
    void recordInSealed(Of<Shape> o) { switch (o) { case Any(Dot d) -> {} case Any(Line l) -> {} } }
    void recordOfObject(Object o) { switch (o) { case Dot() -> {} } } // error
    void noConstants(Nothing n) { switch (n) { case null -> {} } } // error
}
