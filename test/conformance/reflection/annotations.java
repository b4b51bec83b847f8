// Annotations at run time: values, defaults, inheritance, repetition, and the contract of Annotation.
import java.lang.annotation.*;
import java.lang.reflect.*;
import java.util.*;

class Annotations {
    static final String PREFIX = "pre";
    enum Level { LOW, HIGH }

    @Retention(RetentionPolicy.RUNTIME) @Inherited @Repeatable(Tags.class) @interface Tag { String value(); }
    @Retention(RetentionPolicy.RUNTIME) @Inherited @interface Tags { Tag[] value(); }
    @Retention(RetentionPolicy.RUNTIME) @Target({ElementType.FIELD, ElementType.PARAMETER}) @interface Slot { int index() default -1; }
    @Retention(RetentionPolicy.RUNTIME) @Target(ElementType.TYPE_USE) @interface OfType {}
    @interface Dropped {}
    @Retention(RetentionPolicy.RUNTIME) @interface All {
        byte b() default -2; char c() default '\''; short s() default 3; long l() default 1; float f() default 1.1f;
        double d() default 1.0 / 0; boolean z() default true; String text() default "a\"'\né"; Class<?> of() default int[].class;
        Level level() default Level.LOW; Tag tag() default @Tag("inner"); int[] numbers() default {}; Level[] levels() default Level.HIGH;
    }
    @Retention(RetentionPolicy.RUNTIME) @interface Pair { String second(); long[] first(); String third() default "3"; }

    @Tag("a") @Tag(PREFIX + 1) @Dropped @Pair(first = {1, 2}, second = "2") static class Base {
        @Slot(index = 2) @OfType String one, two;
        @Deprecated(since = "2") Base(@Slot int a, int b, @Tag("p") @Slot(index = 1) int c) {}
        @All void defaults() {}
        @All(l = 'a', of = Map.Entry.class, numbers = {1, 2}, f = Float.NaN) void given() {}
        @Override public String toString() { return "base"; }
    }
    static class Quiet extends Base { Quiet() { super(1, 2, 3); } }
    @Tag("own") static class Loud extends Base { Loud() { super(1, 2, 3); } }
    record Row(@Slot(index = 5) @Tag("r") int id) {}
    @FunctionalInterface interface Job { void run(); }
    class Inner { Inner(@Slot String s) {} }
    static class Failure extends RuntimeException {}

    static void show(String label, Object value) {
        System.out.println(label + ": " + (value instanceof Object[] array ? Arrays.deepToString(array) : value));
    }

    public static void main(String[] args) throws Exception {
        for (Class<?> type : List.of(Base.class, Quiet.class, Loud.class, Job.class, Tag.class, Slot.class, Failure.class, Object.class, int[].class)) {
            show(type.getSimpleName(), type.getAnnotations());
            show("  declared", type.getDeclaredAnnotations());
            show("  one", type.getAnnotation(Tag.class) + " " + type.isAnnotationPresent(Tags.class));
            show("  by type", type.getAnnotationsByType(Tag.class));
            show("  declared by type", type.getDeclaredAnnotationsByType(Tag.class));
        }
        show("field", Base.class.getDeclaredField("two").getAnnotations());
        Constructor<?> constructor = Base.class.getDeclaredConstructors()[0];
        show("constructor", constructor.getAnnotation(Deprecated.class).since() + constructor.getAnnotations()[0]);
        show("parameters", constructor.getParameterAnnotations());
        show("parameter", constructor.getParameters()[2].getAnnotation(Slot.class).index());
        show("inner", Inner.class.getDeclaredConstructors()[0].getParameterAnnotations());
        show("source only", Base.class.getMethod("toString").getAnnotations());
        show("of the JDK", Failure.class.getMethod("getMessage").isAnnotationPresent(Tag.class));
        RecordComponent id = Row.class.getRecordComponents()[0];
        show("component", new Object[] {id.getAnnotations(), id.getAccessor().getAnnotations(), Row.class.getDeclaredField("id").getAnnotations(),
            Row.class.getDeclaredConstructors()[0].getParameterAnnotations()});

        All defaults = Base.class.getDeclaredMethod("defaults").getAnnotation(All.class);
        All given = Base.class.getDeclaredMethod("given").getAnnotation(All.class);
        show("defaults", defaults);
        show("given", given);
        given.numbers()[0] = 9;
        show("values", given.l() + 1 + " " + given.numbers()[0] + " " + given.tag().value() + " " + given.levels()[0] + " " + given.annotationType());
        show("default value", All.class.getMethod("c").getDefaultValue() + " " + Tag.class.getMethod("value").getDefaultValue());
        show("invoked", All.class.getMethod("f").invoke(defaults));
        show("equal", defaults.equals(given) + " " + defaults.tag().equals(given.tag()) + " " + (given instanceof Annotation));
        show("hash", Base.class.getAnnotation(Pair.class).hashCode());
        Tag handmade = new Tag() {
            public String value() { return "inner"; }
            public Class<? extends Annotation> annotationType() { return Tag.class; }
        };
        show("handmade", defaults.tag().equals(handmade));
    }
}
