import java.nio.file.*;
import java.util.*;
import org.junit.platform.engine.*;
import org.junit.platform.engine.discovery.*;
import org.junit.platform.engine.support.descriptor.*;
import org.junit.platform.launcher.*;
import org.junit.platform.launcher.core.*;

/** Runs the tests in a folder of classes, a class at a time, and prints a line for each test among their output. */
public class RecordSuites implements TestExecutionListener {
    private final Set<TestIdentifier> printed = new HashSet<>();
    private TestPlan plan;

    public static void main(String[] args) {
        Launcher launcher = LauncherFactory.create();
        TestPlan all = launcher.discover(request(DiscoverySelectors.selectClasspathRoots(Set.of(Path.of(args[0])))));
        all.getRoots().stream()
            .flatMap(engine -> all.getChildren(engine).stream())
            .map(suite -> ((ClassSource) suite.getSource().orElseThrow()).getClassName())
            .sorted()
            .forEach(name -> launcher.execute(request(List.of(DiscoverySelectors.selectClass(name))), new RecordSuites()));
    }

    private static LauncherDiscoveryRequest request(List<? extends DiscoverySelector> selectors) {
        return LauncherDiscoveryRequestBuilder.request().selectors(selectors).build();
    }

    @Override
    public void testPlanExecutionStarted(TestPlan started) {
        plan = started;
    }

    @Override
    public void executionSkipped(TestIdentifier node, String reason) {
        print(node, "skipped");
    }

    @Override
    public void executionFinished(TestIdentifier node, TestExecutionResult result) {
        switch (result.getStatus()) {
            case FAILED -> print(node, "failed");
            case ABORTED -> print(node, "skipped");
            case SUCCESSFUL -> { if (node.isTest()) print(node, "passed"); }
        }
    }

    /** As in JUnit's XML report, a container's result goes to those of its leaves that have none. */
    private void print(TestIdentifier node, String status) {
        for (TestIdentifier child : plan.getChildren(node)) print(child, status);
        if (!plan.getChildren(node).isEmpty() || !printed.add(node)) return;
        String name = node.getLegacyReportingName();
        String title = name.endsWith("]") ? " " + node.getDisplayName() : "";
        System.out.println(status + " " + className(node) + "#" + name + title);
    }

    private String className(TestIdentifier node) {
        return node.getSource().orElse(null) instanceof ClassSource source
            ? source.getClassName()
            : className(plan.getParent(node).orElseThrow());
    }
}
