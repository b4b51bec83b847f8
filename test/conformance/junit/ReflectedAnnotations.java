import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;
import org.junit.Before;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

public class ReflectedAnnotations {
    abstract static class Checks {
        @BeforeEach void prepare() {}
        @Before public void prepareOld() {}
        @Test @DisplayName("Adds up") void adds() { System.out.println("adding"); }
        @Test void subtracts() { System.out.println("subtracting"); }
        void helps() {}
    }

    public static void main(String[] args) throws Exception {
        Method[] methods = Checks.class.getDeclaredMethods();
        Arrays.sort(methods, Comparator.comparing(Method::getName));
        for (Method method : methods) {
            DisplayName title = method.getAnnotation(DisplayName.class);
            System.out.println(method.getName() + " " + (title == null ? "-" : title.value()) + " "
                + method.isAnnotationPresent(BeforeEach.class) + " " + method.isAnnotationPresent(Before.class) + " "
                + Arrays.toString(method.getAnnotations()));
            if (method.isAnnotationPresent(Test.class)) method.invoke(new Checks() {});
        }
    }
}
