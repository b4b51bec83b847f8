import app.Units;
import java.io.*;
import java.net.URL;
import java.nio.file.*;
import java.util.*;

public class Main {
    static String bytes(InputStream in) throws IOException {
        try (in) {
            return in == null ? "none" : Arrays.toString(in.readAllBytes());
        }
    }

    static void show(ResourceBundle bundle) {
        StringBuilder text = new StringBuilder(bundle.getBaseBundleName() + " [" + bundle.getLocale() + "]");
        for (String key : new TreeSet<>(bundle.keySet())) text.append(" " + key + "=" + bundle.getObject(key));
        System.out.println(text);
    }

    public static void main(String[] args) throws Exception {
        ClassLoader loader = Thread.currentThread().getContextClassLoader();
        System.out.println((loader == Main.class.getClassLoader()) + " " + String.class.getClassLoader() + " " + int.class.getClassLoader());
        for (String name : List.of("top.txt", "/top.txt", "data/raw.bin", "app/data/a b.txt", "../top.txt", "./data//raw.bin", "/app/data", "app/../top.txt", "nothing")) {
            System.out.println(name + ": " + bytes(Units.class.getResourceAsStream(name)) + " " + bytes(Main.class.getResourceAsStream(name)) + " " + bytes(loader.getResourceAsStream(name)));
        }
        URL url = Units.class.getResource("data/a b.txt");
        System.out.println(url.getProtocol() + " " + url.getPath().endsWith("/app/data/a%20b.txt") + " " + bytes(url.openStream()));
        System.out.println(Files.readString(Paths.get(url.toURI())).strip() + " " + url.equals(loader.getResource("app/data/a b.txt")));
        System.out.println(new File(ClassLoader.getSystemResource("top.txt").getFile()).length() + " " + loader.getResource("nothing"));
        System.out.println(new TreeSet<>(List.of(new File(Units.class.getResource("data").toURI()).list())));
        System.out.println(Collections.list(loader.getResources("top.txt")).size() + " " + loader.getResources("nothing").hasMoreElements());

        for (String tag : List.of("en-US", "de", "de-CH", "de-AT-1996", "fr-CA", "zh-TW", "zh-Hans", "zh", "und")) {
            show(ResourceBundle.getBundle("app.Texts", Locale.forLanguageTag(tag)));
            show(Units.of(Locale.forLanguageTag(tag)));
        }
        Locale.setDefault(Locale.GERMANY);
        ResourceBundle.clearCache();
        show(ResourceBundle.getBundle("app/Texts"));
        show(ResourceBundle.getBundle("app.Texts", Locale.ITALY, loader));
        show(ResourceBundle.getBundle("app.Texts", Locale.ROOT));
        System.out.println(Units.of(Locale.FRANCE) == Units.of(Locale.FRENCH));
        for (Runnable lookup : List.<Runnable>of(() -> ResourceBundle.getBundle("app.None", Locale.UK), () -> ResourceBundle.getBundle("app.Texts").getString("none"))) {
            try {
                lookup.run();
            } catch (MissingResourceException e) {
                System.out.println(e.getMessage() + " | " + e.getClassName() + " | " + e.getKey());
            }
        }
    }
}
