import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import java.math.BigDecimal;
import java.util.*;
import java.util.regex.Pattern;
import org.hamcrest.*;
import org.hamcrest.collection.IsCollectionWithSize;
import org.hamcrest.core.*;

public class Hamcrest {
    static class Even extends TypeSafeMatcher<Integer> {
        protected boolean matchesSafely(Integer number) { return number % 2 == 0; }
        public void describeTo(Description description) { description.appendText("an even number"); }
    }

    static class Short extends TypeSafeDiagnosingMatcher<CharSequence> {
        protected boolean matchesSafely(CharSequence text, Description mismatch) {
            mismatch.appendText("had ").appendValue(text.length());
            return text.length() < 3;
        }
        public void describeTo(Description description) { description.appendValueList("one of <", "|", ">", 0, 1, 2); }
    }

    static void show(Matcher<?> matcher, Object... items) {
        System.out.println(matcher);
        for (Object item : items) {
            Description mismatch = new StringDescription();
            if (matcher.matches(item)) mismatch.appendText("ok");
            else matcher.describeMismatch(item, mismatch);
            System.out.println("    " + mismatch);
        }
    }

    static void attempt(Runnable check) {
        try {
            check.run();
            System.out.println("passed");
        } catch (AssertionError | RuntimeException e) {
            System.out.println(e);
        }
    }

    public static void main(String[] args) {
        List<Integer> none = List.of(), two = List.of(1, 2), three = List.of(3, 1, 2);
        String[] letters = {"a", "b"};
        Map<String, Integer> ages = new TreeMap<>(Map.of("al", 3, "bo", 4));
        attempt(() -> assertThat(1 + 1, is(3)));
        attempt(() -> assertThat("why", two, hasSize(1)));
        attempt(() -> assertThat("why", false));
        attempt(() -> assertThat("text", IsNot.not(IsNull.nullValue())));
        attempt(() -> assertThat(2L, allOf(greaterThan(1L), lessThan(3L))));
        attempt(() -> assertThat(two, IsCollectionWithSize.hasSize(CoreMatchers.anyOf(Is.is(1), IsEqual.equalTo(2)))));
        attempt(() -> assertThat(ages, hasEntry("al", 3)));
        attempt(() -> assertThat(two, hasItem(greaterThan(1))));
        attempt(() -> org.junit.Assert.assertThat("why", 1.0, is(2.0)));
        attempt(() -> org.junit.Assert.assertThat(1, is(1)));
        attempt(() -> containsString(null));
        show(equalTo(1), 1, 1L, (short) 1, (byte) 1, 1f, 1.0, '1', '\n', "a\"\t\r\n\\", null, true, new int[] {1}, letters, two);
        show(equalTo(new int[][] {{1}, {2}}), new int[][] {{1}, {2}}, new Integer[][] {{1}, {2}}, new long[][] {{1}, {2}}, 1);
        show(is(not("a")), "a", "b", null);
        show(nullValue(), null, 1);
        show(notNullValue(String.class), null, 1);
        show(anything(), 1);
        show(instanceOf(Number.class), 1, "a", null);
        show(isA(int.class), 1, 2L);
        show(any(String.class), "", 2L);
        show(sameInstance(two), two, List.of(1, 2));
        show(allOf(startsWith("a"), endsWith("z")), "az", "ab", "b", 1, null);
        show(anyOf(List.of(equalTo(1), equalTo(2))), 2, 3);
        show(both(greaterThan(1)).and(lessThan(4)).and(not(3)), 2, 3, 4, null);
        show(either(is(1)).or(is(2)), 2, 3, null);
        show(describedAs("%1 and %0", is(1), "x", 2), 3);
        show(containsString("b"), "abc", "a\n\"", 1, null);
        show(containsStringIgnoringCase("B"), "abc", "x");
        show(startsWithIgnoringCase("A"), "abc", "x");
        show(endsWithIgnoringCase("C"), "abc", "x");
        show(equalToIgnoringCase("Ab"), "aB", "x");
        show(equalToCompressingWhiteSpace(" a  b"), "a\tb\n", "ab");
        show(emptyString(), "", " ", null);
        show(emptyOrNullString(), "", " ", null);
        show(blankString(), "", " \t", "a", null);
        show(blankOrNullString(), " ", "a", null);
        show(matchesPattern("a+"), "aa", "ab");
        show(matchesRegex(Pattern.compile("a+")), "aa", "ab");
        show(stringContainsInOrder("a", "b", "b"), "xabb", "ab");
        show(hasLength(2), "ab", new StringBuilder("a"), 1);
        show(hasToString("1"), 1, 2, null);
        show(hasToString(startsWith("1")), 12, 2);
        show(typeCompatibleWith(Number.class), Integer.class, String.class);
        show(greaterThan(2), 3, 2, 1, null);
        System.out.println(greaterThan(2).matches(3L) + " " + greaterThan(2).matches("a"));
        show(greaterThanOrEqualTo("b"), "b", "a");
        show(lessThan(2.0), 1.0, Double.NaN);
        show(lessThanOrEqualTo('b'), 'b', 'c');
        show(comparesEqualTo(BigDecimal.ONE), new BigDecimal("1.0"), BigDecimal.TEN);
        show(closeTo(1, 0.5), 1.5, 2.25, Double.NaN, 1);
        show(closeTo(BigDecimal.ONE, new BigDecimal("0.50")), new BigDecimal("1.5"), BigDecimal.TEN, new BigDecimal("2.00"));
        show(notANumber(), Double.NaN, 1.0);
        show(hasItem(3), three, two, none, null, "a");
        show(hasItems(1, 3), three, two);
        show(everyItem(lessThan(3)), two, three, none);
        show(contains(1, 2), two, three, none, List.of(1), List.of(1, 2, 3));
        show(contains(List.of(is(1), is(2))), two);
        attempt(() -> contains(new Integer[0]).matches(none));
        show(containsInAnyOrder(2, 1), two, three, none, List.of(1), List.of(1, 2, 2));
        show(containsInRelativeOrder(3, 2), three, two, List.of(2, 3));
        show(hasSize(2), two, three, "a", null);
        show(iterableWithSize(lessThan(3)), two, three);
        show(empty(), none, two);
        show(emptyIterable(), none, two);
        show(in(two), 1, 3);
        show(oneOf("a", null), "a", null, "b");
        show(hasItemInArray("b"), letters, new String[] {"c"}, new String[0], 1);
        show(arrayContaining("a", "b"), letters, new String[] {"b"});
        show(arrayContainingInAnyOrder("b", "a"), letters, new String[] {"b"});
        show(arrayWithSize(1), letters, new String[1], new int[1].length);
        show(emptyArray(), letters, new String[0]);
        show(hasEntry("al", 4), ages, Map.of("al", 4));
        show(hasKey(startsWith("b")), ages, Map.of());
        show(hasValue(5), ages);
        show(aMapWithSize(1), ages);
        show(anEmptyMap(), ages, Map.of());
        show(new Even(), 2, 3, "a", null);
        show(new Short(), "a", "abc", 1, null);
        show(new FeatureMatcher<String, Character>(is('a'), "a text with initial", "initial") {
            protected Character featureValueOf(String text) { return text.charAt(0); }
        }, "a", "b", 1);
        show(new CustomTypeSafeMatcher<String[]>("a pair") {
            protected boolean matchesSafely(String[] items) { return items.length == 2; }
        }, letters, new String[0], 2);
        show(new BaseMatcher<String>() {
            public boolean matches(Object item) { return item == null; }
            public void describeTo(Description description) { description.appendList("[", ";", "]", List.of(is(1), is(2))); }
        }, null, 1);
    }
}
