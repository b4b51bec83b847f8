import static org.junit.jupiter.api.Assertions.*;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.*;
import java.util.stream.*;
import org.junit.jupiter.api.*;
import org.junit.jupiter.api.extension.*;
import org.junit.jupiter.params.*;
import org.junit.jupiter.params.aggregator.*;
import org.junit.jupiter.params.converter.*;
import org.junit.jupiter.params.provider.*;

class ArgumentsTest {
    enum Size { SMALL, MEDIUM, LARGE }
    record Code(String text) {}

    static final String ROWS = "rows";
    static final List<String> WORDS = List.of("one", "two");

    private static void say(Object... values) { System.out.println(Arrays.deepToString(values)); }

    @ParameterizedTest @ValueSource(ints = {1, -2, Integer.MAX_VALUE}) void ints(long value) { say(value); assertTrue(value > 0); }
    @ParameterizedTest @ValueSource(chars = {'a', 66}) void chars(char value) { say(value); }
    @ParameterizedTest @ValueSource(floats = {0.1f, 2}) void floats(double value) { say(value); }
    @ParameterizedTest @ValueSource(longs = 3) void longs(Object value) { say(value.getClass()); }
    @ParameterizedTest @ValueSource(longs = 3) void narrows(int value) {}
    @ParameterizedTest @ValueSource(booleans = true) void booleans(Boolean value) { say(value); }
    @ParameterizedTest @ValueSource(classes = {int.class, String[].class}) void classes(Class<?> value) { say(value); }
    @ParameterizedTest @NullAndEmptySource @ValueSource(strings = "x") void texts(String value) { say(value); }
    @ParameterizedTest @EmptySource void emptyArray(int[] value) { say(value.length); }
    @ParameterizedTest @EmptySource void emptyMap(Map<String, String> value) { say(value); }
    @ParameterizedTest @NullSource void nullInt(int value) {}
    @ParameterizedTest @EnumSource void sizes(Size size) { say(size); }
    @ParameterizedTest @EnumSource(value = Size.class, mode = EnumSource.Mode.EXCLUDE, names = "SMALL") void others(Size size) {}
    @ParameterizedTest @EnumSource(mode = EnumSource.Mode.MATCH_ANY, names = ".*M") void matching(Size size) {}
    @ParameterizedTest @FieldSource("WORDS") void words(String word) {}
    @ParameterizedTest @Disabled @ValueSource(ints = {1, 2}) void disabled(int value) {}

    private static Stream<Arguments> rows() {
        return Stream.of(Arguments.of(1, "a", new int[] {1}), Arguments.of(Named.of("two", 2), null, null), Arguments.argumentSet("set", 3, "c", null));
    }
    @ParameterizedTest @MethodSource(ROWS) void listed(int n, String s, int[] more, TestInfo info) { say(n, s, more); }
    @ParameterizedTest(name = "{index}: {1} isn''t {0}") @MethodSource("ArgumentsTest#rows") void titled(int n, String s) {}

    static Object[][] table() { return new Object[][] {{1.5, 'c'}, {2, "d"}}; }
    @ParameterizedTest @MethodSource void table(double d, char c) { say(d, c); }
    static Stream<int[][]> grids() { return Stream.<int[][]>of(new int[][] {{1}, {2}}); }
    @ParameterizedTest @MethodSource void grids(int[][] grid) { say(grid.length); }
    static IntStream range() { return IntStream.range(0, 2); }
    static long[] longArray() { return new long[] {7}; }
    @ParameterizedTest @MethodSource({"range", "longArray"}) void several(long n) {}
    static List<String> none() { return List.of(); }
    @ParameterizedTest @MethodSource void none(String s) {}
    static List<String> broken() { throw new IllegalStateException(); }
    @ParameterizedTest @MethodSource void broken(String s) {}

    @ParameterizedTest
    @CsvSource({"a, b", "'a, b' , ''", ", ' x '", "'it''s', it's", "\"q\",#", "'a'b', c", "a,'b", "only", "'a' b, 'c'", "' ',\t", "'a''b'c, d", "'a,b'c,d", "'''', x", "''a, b"})
    void csv(String a, String b) { say(a, b); }

    @ParameterizedTest
    @CsvSource(delimiter = '|', nullValues = "-", useHeadersInDisplayName = true, textBlock = """
        N | DAY | SIZE | PRICE | CODE
        # a comment
        0x10 | 2020-02-29 | LARGE | 1.50 | c
        1_000 | - | - | - | -

        x | - | - | - | -
        """)
    void converted(int n, LocalDate day, Size size, BigDecimal price, Code code) { say(n, day, size, price, code); }

    @ParameterizedTest @CsvSource(value = {" a :: b "}, delimiterString = "::", ignoreLeadingAndTrailingWhitespace = false)
    void untrimmed(String a, String b) { say(a, b); }

    @ParameterizedTest @CsvFileSource(resources = "/prices.csv", numLinesToSkip = 1) void filed(String name, double price) { say(name, price); }

    @ParameterizedTest @CsvSource("1, 2") void accessed(ArgumentsAccessor row) { say(row.getInteger(0) + row.getLong(1), row.size()); }
    @ParameterizedTest @CsvSource("1, 2") void aggregated(@AggregateWith(Joiner.class) Code code) { say(code); }
    @ParameterizedTest @ValueSource(strings = "abc") void custom(@ConvertWith(Length.class) int length) { say(length); }
    @ParameterizedTest @ValueSource(strings = "31.12.2021") void day(@JavaTimeConversionPattern("dd.MM.yyyy") LocalDate day) { say(day); }
    @ParameterizedTest @ArgumentsSource(Provider.class) void provided(String s) {}

    static class Joiner implements ArgumentsAggregator {
        public Object aggregateArguments(ArgumentsAccessor row, ParameterContext context) { return new Code(row.toList().toString()); }
    }
    static class Length extends SimpleArgumentConverter {
        protected Object convert(Object source, Class<?> type) { return source.toString().length(); }
    }
    static class Provider implements ArgumentsProvider {
        public Stream<? extends Arguments> provideArguments(ExtensionContext context) { return Stream.of(Arguments.of("p")); }
    }

    @Nested @TestInstance(TestInstance.Lifecycle.PER_CLASS) class Prepared {
        List<Integer> numbers;
        @BeforeAll void fill() { numbers = List.of(4, 5); }
        List<Integer> numbers() { return numbers; }
        @ParameterizedTest @MethodSource("numbers") void filled(int n) {}
    }
}
