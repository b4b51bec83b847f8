<testsuite name="JUnit on JDK 25">
  <testcase name="first()" classname="till.BrokenAfterEachTest">
    <error message="stuck" type="java.lang.IllegalStateException" />
  </testcase>
  <testcase name="second()" classname="till.BrokenAfterEachTest">
    <error message="stuck" type="java.lang.IllegalStateException" />
  </testcase>
  <testcase name="first()" classname="till.BrokenBeforeAllTest">
    <error message="closed" type="java.lang.IllegalStateException" />
  </testcase>
  <testcase name="second()" classname="till.BrokenBeforeAllTest">
    <error message="closed" type="java.lang.IllegalStateException" />
  </testcase>
  <testcase name="first()" classname="till.BrokenBeforeEachTest">
    <error message="jammed" type="java.lang.IllegalStateException" />
  </testcase>
  <testcase name="second()" classname="till.BrokenBeforeEachTest">
    <error message="jammed" type="java.lang.IllegalStateException" />
  </testcase>
  <testcase name="first()" classname="till.DisabledTest">
    <skipped />
  </testcase>
  <testcase name="second()" classname="till.DisabledTest">
    <skipped />
  </testcase>
  <testcase name="first()" classname="till.InheritingTest" />
  <testcase name="second()" classname="till.InheritingTest" />
  <testcase name="assumesTooMuch()" classname="till.TillTest">
    <skipped />
  </testcase>
  <testcase name="dereferencesNull()" classname="till.TillTest">
    <error message="Cannot invoke &quot;till.Till.add(int)&quot; because &quot;&lt;local1&gt;&quot; is null" type="java.lang.NullPointerException" />
  </testcase>
  <testcase name="failsAnAssertion()" classname="till.TillTest">
    <failure message="expected: &lt;1&gt; but was: &lt;0&gt;" type="org.opentest4j.AssertionFailedError" />
  </testcase>
  <testcase name="hasAssertionsOn()" classname="till.TillTest" />
  <testcase name="isDisabled()" classname="till.TillTest">
    <skipped />
  </testcase>
  <testcase name="overflowsTheStack()" classname="till.TillTest">
    <error type="java.lang.StackOverflowError" />
  </testcase>
  <testcase name="readsAResource()" classname="till.TillTest" />
  <testcase name="recursesDeeply()" classname="till.TillTest" />
  <testcase name="runsInTheProjectFolder()" classname="till.TillTest" />
  <testcase name="shares(int, int, int)[1]" classname="till.TillTest" />
  <testcase name="shares(int, int, int)[2]" classname="till.TillTest">
    <failure message="expected: &lt;4&gt; but was: &lt;3&gt;" type="org.opentest4j.AssertionFailedError" />
  </testcase>
  <testcase name="shares(int, int, int)[3]" classname="till.TillTest">
    <error message="/ by zero" type="java.lang.ArithmeticException" />
  </testcase>
  <testcase name="startsEmpty()[1]" classname="till.TillTest" />
  <testcase name="startsEmpty()[2]" classname="till.TillTest" />
  <testcase name="throwsFromMainCode()" classname="till.TillTest">
    <error message="/ by zero" type="java.lang.ArithmeticException" />
  </testcase>
  <testcase name="fails()" classname="till.TillTest$WhenEmpty">
    <failure message="expected: &lt;1&gt; but was: &lt;0&gt;" type="org.opentest4j.AssertionFailedError" />
  </testcase>
  <testcase name="passes()" classname="till.TillTest$WhenEmpty" />
  <testcase name="doesNotThrow" classname="till.VintageTest">
    <failure message="Expected exception: java.lang.ArithmeticException" type="java.lang.AssertionError" />
  </testcase>
  <testcase name="fails" classname="till.VintageTest">
    <failure message="expected:&lt;[open]&gt; but was:&lt;[closed]&gt;" type="org.junit.ComparisonFailure" />
  </testcase>
  <testcase name="isIgnored" classname="till.VintageTest">
    <skipped />
  </testcase>
  <testcase name="throwsAsExpected" classname="till.VintageTest" />
</testsuite>
