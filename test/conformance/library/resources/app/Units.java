package app;

import java.util.*;

public class Units extends ListResourceBundle {
    protected Object[][] getContents() {
        return new Object[][] {{"unit", "mile"}, {"factor", 1609}};
    }

    public static ResourceBundle of(Locale locale) {
        return ResourceBundle.getBundle("app.Units", locale);
    }
}
