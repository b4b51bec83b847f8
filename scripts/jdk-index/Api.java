import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** What a program can name. A hidden supertype is folded into its subclass: its members and supertypes move down. */
record Api(Elements elements, Types types, Predicate<TypeElement> isExported) {
    boolean isVisible(TypeElement type) {
        if (!isAccessible(type)) return false;
        return type.getEnclosingElement() instanceof TypeElement outer
                ? isVisible(outer)
                : isExported.test(type);
    }

    /** The nearest visible supertypes, the superclass first. */
    List<DeclaredType> supertypes(TypeMirror type) {
        var found = new ArrayList<DeclaredType>();
        for (var direct : types.directSupertypes(type)) {
            var declared = (DeclaredType) direct;
            for (var each : isVisible(classOf(declared)) ? List.of(declared) : supertypes(declared)) {
                if (found.stream().noneMatch(other -> isSameRole(each, other))) found.add(each);
            }
        }
        return found;
    }

    /** Fields, methods and constructors: its own, and those that it inherits from hidden supertypes. */
    List<Element> members(TypeElement type) {
        var found = new ArrayList<Element>(type.getEnclosedElements());
        for (var member : elements.getAllMembers(type)) {
            var owner = (TypeElement) member.getEnclosingElement();
            if (!isVisible(owner) && !isPreview(owner) && !isReplaced(member, type)) found.add(member);
        }
        found.removeIf(member -> !isField(member) && !(member instanceof ExecutableElement));
        found.removeIf(member -> !isAccessible(member) || !isVisible(typeIn(type, member)));
        return found;
    }

    TypeMirror typeIn(TypeElement type, Element member) {
        return types.asMemberOf((DeclaredType) type.asType(), member);
    }

    static TypeElement classOf(TypeMirror type) {
        return (TypeElement) ((DeclaredType) type).asElement();
    }

    private boolean isSameRole(DeclaredType a, DeclaredType b) {
        return classOf(a).equals(classOf(b)) || (classOf(a).getKind().isClass() && classOf(b).getKind().isClass());
    }

    /** Whether the class gets this member of a hidden type from a visible supertype, or has another in its place. */
    private boolean isReplaced(Element member, TypeElement type) {
        var owner = types.erasure(member.getEnclosingElement().asType());
        if (supertypes(type.asType()).stream().anyMatch(each -> types.isSubtype(types.erasure(each), owner))) return true;
        for (var other : elements.getAllMembers(type)) {
            if (elements.hides(other, member)) return true;
            if (other instanceof ExecutableElement rider
                    && member instanceof ExecutableElement ridee
                    && elements.overrides(rider, ridee, type)) return true;
        }
        return false;
    }

    private boolean isVisible(TypeMirror type) {
        return switch (type.getKind()) {
            case DECLARED -> isVisible(classOf(type)) && areVisible(((DeclaredType) type).getTypeArguments());
            case ARRAY -> isVisible(((ArrayType) type).getComponentType());
            case WILDCARD -> {
                var wildcard = (WildcardType) type;
                var bound = wildcard.getExtendsBound() != null ? wildcard.getExtendsBound() : wildcard.getSuperBound();
                yield bound == null || isVisible(bound);
            }
            case EXECUTABLE -> {
                var method = (ExecutableType) type;
                yield isVisible(method.getReturnType())
                        && areVisible(method.getParameterTypes())
                        && areVisible(method.getThrownTypes());
            }
            case ERROR -> false;
            default -> true;
        };
    }

    private boolean areVisible(List<? extends TypeMirror> list) {
        return list.stream().allMatch(this::isVisible);
    }

    private static boolean isField(Element element) {
        return element.getKind() == ElementKind.FIELD || element.getKind() == ElementKind.ENUM_CONSTANT;
    }

    private static boolean isAccessible(Element element) {
        var modifiers = element.getModifiers();
        return (modifiers.contains(Modifier.PUBLIC) || modifiers.contains(Modifier.PROTECTED)) && !isPreview(element);
    }

    private static boolean isPreview(Element element) {
        return element.getAnnotationMirrors().stream()
                .anyMatch(annotation -> annotation.getAnnotationType().toString().contains("PreviewFeature"));
    }
}
