import static org.junit.jupiter.api.Assertions.*;
import static org.junit.jupiter.api.Assumptions.*;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.time.Duration;
import java.util.*;
import java.util.stream.Stream;
import org.junit.jupiter.api.*;
import org.junit.jupiter.api.function.*;
import org.junit.jupiter.params.provider.Arguments;
import org.opentest4j.*;

public class JupiterBlocks {
    static class Refusal extends IllegalStateException {
        int code() { return 7; }
    }

    static void check(Executable assertion) {
        try {
            assertion.execute();
            System.out.println("ok");
        } catch (Throwable e) {
            String cause = e.getCause() == null ? "" : " | " + e.getCause().getClass().getName();
            System.out.println(e.toString().replaceAll("by \\d+ ms", "by N ms") + cause + " | " + e.getSuppressed().length);
        }
    }

    static void raise(Throwable thrown) throws Throwable { throw thrown; }

    static void lines(String expected, String actual) {
        check(() -> assertLinesMatch(expected.lines().toList(), actual.lines().toList()));
    }

    static void describe(Arguments arguments) {
        for (Object each : arguments.get()) System.out.print(each == null ? "null " : each.getClass().getSimpleName() + ":" + each + " ");
        System.out.println(arguments.get().length);
    }

    public static void main(String[] args) throws Throwable {
        String missing = null;

        System.out.println("-- throws");
        check(() -> System.out.println(assertThrows(Refusal.class, () -> raise(new Refusal())).code()));
        check(() -> assertThrows(RuntimeException.class, () -> raise(new Refusal())));
        check(() -> assertThrows(NullPointerException.class, () -> missing.length()));
        check(() -> assertThrows(Refusal.class, () -> {}));
        check(() -> assertThrows(Refusal.class, () -> raise(new IOException("io")), "why"));
        check(() -> assertThrows(Refusal.class, () -> missing.length(), () -> "lazy"));
        check(() -> assertThrows(Refusal.class, () -> raise(new OutOfMemoryError("full"))));
        check(() -> assertThrows(OutOfMemoryError.class, () -> raise(new OutOfMemoryError("full"))));
        check(() -> assertThrows(Refusal.class, () -> raise(new Error() {})));
        check(() -> assertThrows(AssertionError.class, () -> fail("inner")));
        Class<? extends Exception> type = IOException.class;
        check(() -> assertThrows(type, () -> raise(new IOException())));
        check(() -> assertThrowsExactly(Refusal.class, () -> raise(new Refusal())));
        check(() -> assertThrowsExactly(IllegalStateException.class, () -> raise(new Refusal())));
        check(() -> assertThrowsExactly(Refusal.class, () -> {}, "why"));
        check(() -> System.out.println(assertDoesNotThrow(() -> 1 + 2) + 1));
        check(() -> assertDoesNotThrow(() -> raise(new Refusal())));
        check(() -> assertDoesNotThrow(() -> raise(new IOException("io")), "why"));
        check(() -> assertDoesNotThrow(() -> raise(new IOException(" "))));
        check(() -> assertDoesNotThrow(() -> raise(new OutOfMemoryError("full"))));
        ThrowingSupplier<String> supplier = () -> "supplied";
        Executable executable = () -> System.out.println("executed");
        check(() -> System.out.println(assertDoesNotThrow(supplier)));
        check(() -> Assertions.assertDoesNotThrow(executable));

        System.out.println("-- groups");
        check(() -> assertAll());
        check(() -> assertAll(executable, () -> assertEquals(1, 2)));
        check(() -> assertAll(" heading ", () -> fail("a"), () -> raise(new Refusal()), () -> fail()));
        check(() -> assertAll((String) null, () -> fail("a")));
        check(() -> assertAll("outer", () -> assertAll("inner", () -> fail("a"), () -> fail("b"))));
        check(() -> assertAll(List.of(executable, () -> fail("a"))));
        check(() -> assertAll("stream", Stream.of(1, 2).map(n -> () -> assertEquals(1, n))));
        check(() -> assertAll(new Executable[] {executable, executable}));
        check(() -> assertAll(executable, null));
        check(() -> assertAll(Arrays.asList(executable, null)));
        check(() -> assertAll(Stream.of(executable, null)));
        check(() -> assertAll(() -> raise(new OutOfMemoryError("full")), executable));
        check(() -> assertAll(() -> assumeTrue(false), executable));

        System.out.println("-- time");
        check(() -> System.out.println(assertTimeout(Duration.ofMinutes(1), () -> "value")));
        check(() -> assertTimeout(Duration.ofMillis(1), () -> Thread.sleep(20), "why"));
        check(() -> assertTimeout(Duration.ofMinutes(1), () -> raise(new IOException("io"))));
        check(() -> System.out.println(assertTimeoutPreemptively(Duration.ofMinutes(1), supplier)));
        check(() -> assertTimeoutPreemptively(Duration.ofMillis(100), () -> Thread.sleep(60_000), "why"));
        check(() -> assertTimeoutPreemptively(Duration.ofMinutes(1), () -> raise(new IOException("io"))));

        System.out.println("-- lines");
        lines("a\nb", "a\nb");
        lines("a\\d+\n[", "a12\n[");
        lines("a\nb", "a\nc");
        lines("a\nb", "a");
        lines("a", "a\nb\nc");
        lines("a\n>> skip >>\nd", "a\nb\nc\nd");
        lines("a\n>>>>\nz", "a\nb\nc\nd");
        lines("a\n>> 2 >>\nd", "a\nb\nc\nd");
        lines("a\n>> 1 >>\nd", "a\nb\nc\nd");
        lines("a\n>> 9 >>\nd", "a\nb\nc\nd");
        lines("a\n>> 0 >>\nd", "a\nb\nc\nd");
        lines("a\n  >> rest >>  ", "a\nb\nc");
        lines("a\n>> 2 >>", "a\nb\nc");
        lines("a\n>> 1 >>", "a\nb\nc");
        lines("a\n>> 3 >>", "a\nb\nc");
        lines(">> 2 >>\nc\nd", "a\nb\nc");
        lines(">>>>\nb", "b\nb");
        lines("a\n>>>>", "a");
        lines("a\n>>", "a\nb");
        lines("a\n>>>", "a\nb");
        lines("x".repeat(30) + "\n>>>>\n" + "y".repeat(30), "x".repeat(30) + "\nb\nc");
        lines("x".repeat(30), "y".repeat(30));
        lines(">> 1 >>\n" + "x".repeat(30) + "\nz", "a\n" + "y".repeat(30) + "\nz");
        check(() -> assertLinesMatch(Stream.of("a"), Stream.of("b"), "why"));
        check(() -> assertLinesMatch(null, List.of("b")));
        check(() -> assertLinesMatch(List.of("b"), null));
        check(() -> assertLinesMatch(Arrays.asList("a", null), List.of("a", "b")));
        check(() -> assertLinesMatch(List.of("a", "b"), Arrays.asList("a", null)));

        System.out.println("-- assumptions");
        check(() -> assumeTrue(true));
        check(() -> assumeTrue(false));
        check(() -> assumeTrue(() -> false, "why"));
        check(() -> assumeTrue(false, " "));
        check(() -> assumeTrue(false, (String) null));
        check(() -> assumeFalse(true));
        check(() -> assumeFalse(true, () -> "lazy"));
        check(() -> assumingThat(false, () -> fail("never")));
        check(() -> assumingThat(() -> true, () -> raise(new IOException("io"))));
        check(() -> abort());
        check(() -> abort("why"));
        check(() -> abort(() -> "lazy"));

        System.out.println("-- errors");
        check(() -> raise(new AssertionFailedError()));
        check(() -> raise(new AssertionFailedError(" ")));
        check(() -> raise(new AssertionFailedError("why", new Refusal())));
        check(() -> raise(new AssertionFailedError("why").initCause(new Refusal())));
        check(() -> raise(new MultipleFailuresError(" ", List.of())));
        check(() -> raise(new MultipleFailuresError("two", List.of(new Refusal(), new IOException(" ")))));
        check(() -> raise(new TestSkippedException("why", new Refusal())));
        AssertionFailedError error = new AssertionFailedError("why", 1, null);
        System.out.println(error.getExpected().toString().replaceAll("@\\w+", "@") + " " + error.getExpected().getType() + " " + error.getExpected().getValue());
        System.out.println(error.getActual() + " " + error.getActual().getType() + " " + error.isActualDefined() + " " + error.getActual().getIdentityHashCode());
        System.out.println(ValueWrapper.create(Optional.of(1)).getValue() + " " + ValueWrapper.create(Optional.of(1), "one").getStringRepresentation());
        System.out.println(new AssertionFailedError().getExpected() + " [" + new AssertionFailedError().getMessage() + "]");
        check(() -> AssertionFailureBuilder.assertionFailure().message("why").reason("because").expected(1).actual(2).buildAndThrow());
        check(() -> AssertionFailureBuilder.assertionFailure().expected(1).buildAndThrow());
        check(() -> AssertionFailureBuilder.assertionFailure().message(7).expected(1).includeValuesInMessage(false).cause(new Refusal()).buildAndThrow());

        System.out.println("-- arguments");
        describe(Arguments.of(1, 2L, 2.0, 2.5, 1.5f, 'c', true, (byte) 1, "s", null));
        describe(arguments(1e10, -0.0, args.length));
        describe(Arguments.of((Object[]) new String[] {"a", "b"}));
        describe(() -> new Object[] {1});
        describe(Arguments.argumentSet("set", 1, "a"));
        System.out.println(Arguments.argumentSet("set", 1) + " " + Arguments.argumentSet("set").getName());
        check(() -> Arguments.of((Object[]) null));
        check(() -> Arguments.argumentSet(" "));
        Named<Integer> named = Named.of("one", 1);
        System.out.println(named + " " + named.getName() + " " + (named.getPayload() + 1));
        check(() -> Named.named("", 1));

        System.out.println("-- dynamic tests");
        DynamicContainer container = dynamicContainer("group", List.of(dynamicTest("first", executable)));
        System.out.println(container + " " + container.getChildren().map(DynamicNode::getDisplayName).toList());
        ThrowingConsumer<Integer> print = n -> System.out.println("given " + n);
        for (DynamicTest test : Stream.concat(DynamicTest.stream(List.of(1, 2).iterator(), n -> "case " + n, print), DynamicTest.stream(Stream.of(named), print)).toList()) {
            System.out.println(test);
            test.getExecutable().execute();
        }
        check(() -> dynamicTest(" ", executable));
        check(() -> dynamicTest("name", null));
    }
}
