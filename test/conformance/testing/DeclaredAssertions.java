import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.assertj.core.api.*;

public class DeclaredAssertions {
    private static AbstractStringAssert<?> last;

    static AbstractStringAssert<?> upper(String text) { return last = assertThat(text.toUpperCase()); }
    static AbstractIntegerAssert<?> length(String text) { return assertThat(text.length()).isPositive(); }
    static AbstractBooleanAssert<?> empty(String text) { return assertThat(text.isEmpty()); }
    static ListAssert<String> words(String text) { return assertThat(List.of(text.split(" "))); }
    static MapAssert<String, Integer> sizes(String text) { return assertThat(Map.of(text, text.length())); }
    static OptionalAssert<String> maybe(String text) { return assertThat(Optional.of(text)); }
    static <T> ObjectAssert<T> any(T value) { return assertThat(value); }
    static void present(AbstractAssert<?, ?> assertion) { assertion.isNotNull(); }

    static AbstractThrowableAssert<?, ? extends Throwable> parsing(String text) {
        return assertThatThrownBy(() -> Integer.parseInt(text));
    }

    public static void main(String[] args) {
        upper("tea").startsWith("T").hasSize(3);
        last.endsWith("A");
        length("tea").isLessThan(4);
        empty("").isTrue();
        ListAssert<String> both = words("green tea");
        both.hasSize(2).allMatch(word -> word.length() > 2);
        sizes("tea").containsKey("tea");
        maybe("tea").contains("tea");
        any(new StringBuilder()).isNotNull();
        present(upper("x"));
        present(both);
        parsing("x").hasMessageContaining("x");
        try {
            upper("tea").isEqualTo("tea");
        } catch (AssertionError e) {
            System.out.println(e.getMessage());
        }
    }
}
