package base;

import java.lang.annotation.*;
import java.lang.reflect.Field;

@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.TYPE})
public @interface Label {
    String value() default "unnamed";
    int[] widths() default {1, 2};

    final class Reader {
        public static String read(Object target) throws IllegalAccessException {
            StringBuilder text = new StringBuilder();
            for (Field field : target.getClass().getDeclaredFields()) {
                Label label = field.getAnnotation(Label.class);
                field.setAccessible(true);
                if (label != null) text.append(label.value()).append(label.widths().length).append('=').append(field.get(target)).append(' ');
            }
            return text.toString();
        }
    }
}
