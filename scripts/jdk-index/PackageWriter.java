import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;

/** Spells the classes of one package. */
record PackageWriter(Api api, PackageElement pkg) {
    String write() {
        return classesIn(pkg);
    }

    static String line(String... columns) {
        return String.join("\t", columns).stripTrailing() + "\n";
    }

    private String classesIn(Element container) {
        return ElementFilter.typesIn(container.getEnclosedElements()).stream()
                .filter(api::isVisible)
                .sorted(Comparator.comparing(Object::toString))
                .map(type -> "\n" + header(type) + members(type) + classesIn(type))
                .collect(Collectors.joining());
    }

    private String header(TypeElement type) {
        var supertypes = api.supertypes(type.asType());
        var isClass = type.getKind().isClass();
        var superclass = supertypes.stream().filter(each -> isClass && Api.classOf(each).getKind().isClass()).toList();
        var interfaces = supertypes.stream().filter(each -> Api.classOf(each).getKind().isInterface()).toList();
        var permitted = type.getPermittedSubclasses().stream()
                .map(Api::classOf)
                .map(each -> api.isVisible(each) ? className(each) : "!")
                .distinct()
                .toList();
        return line(
                nameInPackage(type),
                type.getKind() == ElementKind.ANNOTATION_TYPE ? "annotation" : type.getKind().name().toLowerCase(Locale.ROOT),
                modifiers(type),
                join(type.getTypeParameters(), " ", parameter -> typeParameter((TypeVariable) parameter.asType())),
                types(superclass),
                types(interfaces),
                String.join(" ", permitted));
    }

    private String members(TypeElement type) {
        return join(type.getRecordComponents(), "", each -> line("r", name(each), "private final", type(each.asType())))
                + join(api.members(type), "", member -> member(member, api.typeIn(type, member)));
    }

    private String member(Element member, TypeMirror type) {
        if (member instanceof VariableElement field) {
            var tag = field.getKind() == ElementKind.ENUM_CONSTANT ? "e" : "f";
            return line(tag, name(field), modifiers(field), type(type), constant(field.getConstantValue()));
        }
        var signature = (ExecutableType) type;
        return line(
                member.getKind() == ElementKind.CONSTRUCTOR ? "c" : "m",
                name(member),
                modifiers(member),
                join(signature.getTypeVariables(), " ", this::typeParameter),
                types(signature.getParameterTypes()) + (((ExecutableElement) member).isVarArgs() ? "..." : ""),
                type(signature.getReturnType()),
                types(signature.getThrownTypes()));
    }

    private String typeParameter(TypeVariable variable) {
        var bound = variable.getUpperBound();
        var bounds = bound.getKind() == TypeKind.INTERSECTION ? ((IntersectionType) bound).getBounds() : List.of(bound);
        var spelled = join(bounds, "&", this::type);
        return name(variable.asElement()) + (spelled.equals("Object") ? "" : ":" + spelled);
    }

    private String types(List<? extends TypeMirror> types) {
        return join(types, " ", this::type);
    }

    private String type(TypeMirror type) {
        return switch (type.getKind()) {
            case DECLARED -> classType((DeclaredType) type);
            case ARRAY -> type(((ArrayType) type).getComponentType()) + "[]";
            case TYPEVAR -> "'" + name(((TypeVariable) type).asElement());
            case WILDCARD -> {
                var wildcard = (WildcardType) type;
                if (wildcard.getExtendsBound() != null) yield "+" + type(wildcard.getExtendsBound());
                yield wildcard.getSuperBound() != null ? "-" + type(wildcard.getSuperBound()) : "?";
            }
            case BOOLEAN, BYTE, SHORT, CHAR, INT, LONG, FLOAT, DOUBLE, VOID -> type.getKind().name().toLowerCase(Locale.ROOT);
            default -> throw new IllegalArgumentException("Unexpected type " + type);
        };
    }

    private String classType(DeclaredType type) {
        // A hidden class can get here only as a supertype's type argument or as a bound.
        if (!api.isVisible(Api.classOf(type))) return classType(api.supertypes(type).getFirst());
        var outer = type.getEnclosingType().getKind() == TypeKind.DECLARED ? type(type.getEnclosingType()) : "";
        var arguments = type.getTypeArguments();
        return (outer.contains("<") ? outer + "/" : "")
                + className(Api.classOf(type))
                + (arguments.isEmpty() ? "" : "<" + join(arguments, ",", this::type) + ">");
    }

    private String className(TypeElement type) {
        var home = api.elements().getPackageOf(type);
        if (home.toString().equals("java.lang")) return nameInPackage(type);
        return (home.equals(pkg) ? "" : home.toString()) + "." + nameInPackage(type);
    }

    private String nameInPackage(TypeElement type) {
        var binaryName = api.elements().getBinaryName(type).toString();
        return binaryName.substring(binaryName.lastIndexOf('.') + 1);
    }

    private static String constant(Object value) {
        return switch (value) {
            case null -> "";
            case Character character -> Integer.toString(character);
            case Float number -> Double.toString(number);
            case String text -> '"' + text.chars().mapToObj(PackageWriter::escape).collect(Collectors.joining()) + '"';
            default -> value.toString();
        };
    }

    private static String escape(int c) {
        return c < ' ' || c > '~' || c == '"' || c == '\\' ? "\\u%04x".formatted(c) : Character.toString(c);
    }

    private static String modifiers(Element element) {
        return join(element.getModifiers(), " ", Object::toString);
    }

    private static String name(Element element) {
        return element.getSimpleName().toString();
    }

    private static <T> String join(Collection<T> items, String separator, Function<? super T, String> spell) {
        return items.stream().map(spell).collect(Collectors.joining(separator));
    }
}
