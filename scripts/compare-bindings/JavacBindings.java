import com.sun.source.tree.*;
import com.sun.source.util.*;
import java.io.*;
import java.nio.charset.StandardCharsets;
import java.util.*;
import java.util.stream.Collectors;
import javax.lang.model.element.*;
import javax.lang.model.type.*;
import javax.tools.*;

/**
 * Reads paths of Java files, one a line, and prints a row for each call, creation and method reference written in
 * them: the file's index, the offset at which the site ends, its kind, its method and its erased type. Errors go
 * to standard error, one a line.
 */
public class JavacBindings extends TreePathScanner<Void, Integer> {
    private final JavacTask task;
    private final Trees trees;
    private final PrintWriter out;

    JavacBindings(JavacTask task, PrintWriter out) {
        this.task = task;
        this.trees = Trees.instance(task);
        this.out = out;
    }

    public static void main(String[] args) throws IOException {
        List<String> paths = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)).lines().toList();
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        var files = compiler.getStandardFileManager(null, Locale.US, StandardCharsets.UTF_8);
        var diagnostics = new DiagnosticCollector<JavaFileObject>();
        var options = List.of("-proc:none", "-nowarn", "-Xmaxerrs", "1000");
        var task = (JavacTask) compiler.getTask(null, files, diagnostics, options, null, files.getJavaFileObjectsFromStrings(paths));
        var units = task.parse();
        task.analyze();
        for (var diagnostic : diagnostics.getDiagnostics()) {
            if (diagnostic.getKind() != Diagnostic.Kind.ERROR) continue;
            System.err.println(diagnostic.toString().lines().findFirst().orElseThrow());
        }

        try (var out = new PrintWriter(System.out, false, StandardCharsets.UTF_8)) {
            var scanner = new JavacBindings(task, out);
            int index = 0;
            for (CompilationUnitTree unit : units) scanner.scan(unit, index++);
        }
    }

    @Override
    public Void visitMethodInvocation(MethodInvocationTree node, Integer file) {
        Element method = trees.getElement(getCurrentPath());
        if (method != null && method.getKind() == ElementKind.CONSTRUCTOR) {
            // The statement, with its semicolon. One that javac has added has no end.
            long end = end(getCurrentPath().getParentPath());
            if (end != Diagnostic.NOPOS) print(file, end, "constructor call", method, "void");
        } else {
            print(file, end(getCurrentPath()), "call", method, currentType());
        }
        return super.visitMethodInvocation(node, file);
    }

    @Override
    public Void visitNewClass(NewClassTree node, Integer file) {
        TreePath path = getCurrentPath();
        TreePath parent = path.getParentPath();
        boolean isEnumConstant =
                parent.getLeaf() instanceof VariableTree && trees.getElement(parent).getKind() == ElementKind.ENUM_CONSTANT;
        Element constructor = node.getClassBody() == null ? trees.getElement(path) : superConstructor(node.getClassBody());
        print(file, end(isEnumConstant ? parent : path), "new", constructor, currentType());
        return super.visitNewClass(node, file);
    }

    @Override
    public Void visitMemberReference(MemberReferenceTree node, Integer file) {
        print(file, end(getCurrentPath()), "reference", trees.getElement(getCurrentPath()), currentType());
        return super.visitMemberReference(node, file);
    }

    /** The constructor that the implicit one of an anonymous class calls. */
    private Element superConstructor(ClassTree body) {
        for (Tree member : body.getMembers()) {
            if (member instanceof MethodTree method && method.getName().contentEquals("<init>")) {
                var statement = (ExpressionStatementTree) method.getBody().getStatements().getFirst();
                return trees.getElement(new TreePath(getCurrentPath(), statement.getExpression()));
            }
        }
        return null;
    }

    private long end(TreePath path) {
        return trees.getSourcePositions().getEndPosition(path.getCompilationUnit(), path.getLeaf());
    }

    private void print(int file, long end, String kind, Element method, String type) {
        String name = method instanceof ExecutableElement found ? show(found) : "unresolved";
        out.print(file + "\t" + end + "\t" + kind + "\t" + name + "\t" + type + "\n");
    }

    private String currentType() {
        return show(trees.getTypeMirror(getCurrentPath()));
    }

    private String show(ExecutableElement method) {
        // The members of arrays belong to a class that is in no package.
        Element owner = method.getEnclosingElement();
        if (owner.getEnclosingElement() == null || owner.getEnclosingElement().getKind() == ElementKind.OTHER) {
            return "array." + method.getSimpleName();
        }
        var parameters = ((ExecutableType) method.asType()).getParameterTypes();
        return binaryName(publishedOwner((TypeElement) owner)) + "." + method.getSimpleName()
                + parameters.stream().map(this::show).collect(Collectors.joining(", ", "(", ")"));
    }

    /**
     * Our index of the JDK lists what a class inherits from one that is not public as its own: {@code length} of
     * {@code AbstractStringBuilder} is a method of {@code StringBuilder}. This finds that heir from the receiver.
     */
    private Element publishedOwner(TypeElement owner) {
        ExpressionTree receiver = switch (getCurrentPath().getLeaf()) {
            case MethodInvocationTree call when call.getMethodSelect() instanceof MemberSelectTree name -> name.getExpression();
            case MemberReferenceTree reference -> reference.getQualifierExpression();
            default -> null;
        };
        if (receiver == null || !isInternal(owner)) return owner;
        TypeMirror type = task.getTypes().erasure(trees.getTypeMirror(new TreePath(getCurrentPath(), receiver)));
        while (task.getTypes().asElement(type) instanceof TypeElement heir) {
            type = heir.getSuperclass();
            if (task.getTypes().asElement(type) instanceof TypeElement parent && isInternal(parent)) return heir;
        }
        return owner;
    }

    private boolean isInternal(TypeElement type) {
        return !task.getElements().getModuleOf(type).isUnnamed() && task.getElements().getPackageOf(type) == type.getEnclosingElement()
                && !type.getModifiers().contains(Modifier.PUBLIC);
    }

    private String show(TypeMirror type) {
        if (type == null || type.getKind() == TypeKind.ERROR) return "unresolved";
        TypeMirror erased = task.getTypes().erasure(type);
        return switch (erased.getKind()) {
            case ARRAY -> show(((ArrayType) erased).getComponentType()) + "[]";
            case DECLARED -> binaryName(((DeclaredType) erased).asElement());
            default -> erased.getKind().name().toLowerCase(Locale.ROOT);
        };
    }

    private String binaryName(Element type) {
        return task.getElements().getBinaryName((TypeElement) type).toString();
    }
}
