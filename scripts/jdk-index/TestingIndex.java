import com.sun.source.util.JavacTask;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.tools.ToolProvider;

/** Writes the public signatures of the test libraries to a folder: TestingIndex FOLDER JAR... */
public class TestingIndex {
    /** Each package, with a pattern for the names of the top-level classes to take from it. */
    static final Map<String, String> PACKAGES = Map.ofEntries(
            Map.entry("junit.framework", ".*"),
            Map.entry("org.assertj.core.api", """
                    (?!.*(Atomic|BDD|Soft|Java6|Assumption|Future|Proxy|Offset(Date)?Time|Zoned|YearMonth|Period\
                    |Uri|Url|Spliterator|LongAdder|Predicate|Recursive|ClassBased|FactoryBased|^With|ForClassTypes\
                    |ForInterfaceTypes)).*"""),
            Map.entry("org.assertj.core.api.iterable", ".*"),
            Map.entry("org.assertj.core.data", ".*"),
            Map.entry("org.assertj.core.description", "Description"),
            Map.entry("org.assertj.core.groups", "Tuple"),
            Map.entry("org.hamcrest", ".*"),
            Map.entry("org.hamcrest.collection", ".*"),
            Map.entry("org.hamcrest.comparator", ".*"),
            Map.entry("org.hamcrest.core", ".*"),
            Map.entry("org.hamcrest.number", ".*"),
            Map.entry("org.hamcrest.object", ".*"),
            Map.entry("org.hamcrest.text", ".*"),
            Map.entry("org.junit", ".*"),
            Map.entry("org.junit.experimental.categories", "Category"),
            Map.entry("org.junit.experimental.runners", "Enclosed"),
            Map.entry("org.junit.function", ".*"),
            Map.entry("org.junit.internal", "ArrayComparisonFailure|AssumptionViolatedException"),
            Map.entry("org.junit.jupiter.api", ".*(?<!Kt)"),
            Map.entry("org.junit.jupiter.api.condition", ".*"),
            Map.entry("org.junit.jupiter.api.extension", ".*"),
            Map.entry("org.junit.jupiter.api.function", ".*"),
            Map.entry("org.junit.jupiter.api.io", ".*"),
            Map.entry("org.junit.jupiter.api.parallel", ".*"),
            Map.entry("org.junit.jupiter.params", ".*"),
            Map.entry("org.junit.jupiter.params.aggregator", ".*(?<!Kt)"),
            Map.entry("org.junit.jupiter.params.converter", ".*"),
            Map.entry("org.junit.jupiter.params.provider", ".*(?<!Kt)"),
            Map.entry("org.junit.jupiter.params.support", "ParameterDeclarations?|AnnotationConsumer"),
            Map.entry("org.junit.platform.commons", "JUnitException|PreconditionViolationException"),
            Map.entry("org.junit.rules", ".*"),
            Map.entry("org.junit.runner", "Describable|Description|RunWith|Runner"),
            Map.entry("org.junit.runners", ".*"),
            Map.entry("org.junit.runners.model", "FrameworkMethod|Statement|TestTimedOutException"),
            Map.entry("org.junitpioneer.jupiter", "(Reads|Writes)?Default(Locale|TimeZone)|(Set|Clear|Reads|Writes)SystemProperty"),
            Map.entry("org.opentest4j", ".*"));

    public static void main(String[] args) throws IOException {
        var jars = String.join(File.pathSeparator, Arrays.copyOfRange(args, 1, args.length));
        var task = (JavacTask) ToolProvider.getSystemJavaCompiler().getTask(null, null, _ -> {}, List.of("-cp", jars), null, null);
        var elements = task.getElements();
        elements.getTypeElement("java.lang.Object"); // makes the compiler resolve its modules

        Set<PackageElement> exported = new HashSet<>();
        elements.getAllModuleElements().forEach(module -> exported.addAll(JdkIndex.exports(module)));
        Map<String, PackageElement> packages = new TreeMap<>();
        for (var name : PACKAGES.keySet()) {
            var found = elements.getPackageElement(name);
            if (found == null) {
                System.err.println("No jar has " + name + ". data/testing/README.md lists the jars.");
                System.exit(1);
            }
            packages.put(name, found);
        }
        exported.addAll(packages.values());

        var api = new Api(elements, task.getTypes(), type -> exported.contains(elements.getPackageOf(type)) && isTaken(type));
        Map<String, String> files = new TreeMap<>();
        packages.forEach((name, pkg) -> files.put(name + ".txt", new PackageWriter(api, pkg).write()));
        files.compute("junit.framework.txt", (_, text) -> withoutRestatedAssertions(text));
        files.put("modules.txt", PackageWriter.line("testing", String.join(" ", packages.keySet())));
        JdkIndex.replaceFiles(Path.of(args[0]), files);
        System.out.println("Wrote " + packages.size() + " packages.");
    }

    /** TestCase declares each static method of Assert again. Inherited, they need one implementation. */
    static String withoutRestatedAssertions(String text) {
        return Pattern.compile("(?m)^TestCase\t.*\n(.+\n)+").matcher(text)
                .replaceFirst(paragraph -> paragraph.group().replaceAll("m\t\\w+\tpublic static\t.*\n", ""));
    }

    static boolean isTaken(TypeElement type) {
        return Pattern.matches(PACKAGES.getOrDefault(type.getEnclosingElement().toString(), ".*"), type.getSimpleName());
    }
}
