// Properties and resource bundles: the text format, defaults, order and views.
import java.io.*;
import java.nio.charset.StandardCharsets;
import java.util.*;
import java.util.concurrent.Callable;

class PropertiesCase {
    static void show(String label, Callable<Object> action) {
        try {
            System.out.println(label + ": " + action.call());
        } catch (NullPointerException | ClassCastException e) {
            System.out.println(label + ": " + e.getClass().getName());
        } catch (Exception e) {
            System.out.println(label + ": " + e);
        }
    }

    static String visible(Object text) {
        return text.toString().replaceAll("#\\w{3} \\w{3} \\d\\d .*", "#date").replace("\n", "<n>").replace("\r", "<r>").replace("\t", "<t>").replace("\f", "<f>");
    }

    static Properties parse(String text) throws IOException {
        Properties p = new Properties();
        p.load(new StringReader(text));
        return p;
    }

    static Properties filled(Properties p, int count) {
        for (int i = 0; i < count; i++) p.setProperty("key" + i * 7, "v" + i);
        return p;
    }

    static void loading() {
        String[] texts = {"", "a", "a\\", "\\", "\\\n", "\\\n\n", "\\\r\n", "\\\r", "\\\n ", "\\\n#a=b", "a\\\n#b=c", "#a\\\nb=c", "a=\\\n\nb",
            "a\\\\\nb", "a\\\r\n  b\rc", "a = = b", "a :b", "=", ":a", "a\\u00", "a=\\u00g0", "a=\\u00\\\n 41", "\f\ta\f\tb\f",
            "a=\\t\\n\\r\\f\\b\\\"", "a\\=b\\ c=d", " \\\n \\\n a", "a=1\na=2", "a=b\\\n", "\\ \\\n", "a\u2028b=\\\u2028"};
        for (String text : texts) show("load " + visible(text), () -> visible(parse(text)));
        Random random = new Random(1);
        String alphabet = "ab \t\\\\\\\n\n\r#!=:";
        for (int i = 0; i < 500; i++) {
            StringBuilder text = new StringBuilder();
            for (int n = random.nextInt(14); n > 0; n--) text.append(alphabet.charAt(random.nextInt(alphabet.length())));
            show("load " + visible(text), () -> visible(parse(text.toString())));
        }
        Properties p = new Properties();
        show("bytes", () -> { p.load(new ByteArrayInputStream(new byte[] {'a', '=', (byte) 0xe9, (byte) 0x80})); return p.getProperty("a").chars().sum(); });
        show("partial", () -> { p.load(new StringReader("b=1\nc=\\u1\nd=2")); return p; });
        show("partial", () -> p);
        show("long", () -> parse("a=" + "x".repeat(20000)).getProperty("a").length());
        show("null reader", () -> { p.load((Reader) null); return p; });
    }

    @SuppressWarnings("deprecation")
    static void storing() throws IOException {
        Properties p = filled(new Properties(filled(new Properties(), 9)), 3);
        p.setProperty(" a b=:#!\\", "  x y=:#!\\\t\n\r\f\u0001\u007f\u00e9\u20ac~ ");
        p.setProperty("", "");
        for (String comment : new String[] {null, "", "a\nb\r\n#c\r!d\n", "\u00e9\u20ac\\\n\n"}) {
            StringWriter text = new StringWriter();
            p.store(text, comment);
            show("writer", () -> visible(text) + parse(text.toString()).equals(p));
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            p.store(bytes, comment);
            p.save(bytes, comment);
            show("stream", () -> visible(bytes.toString(StandardCharsets.ISO_8859_1)));
        }
        Properties reversed = filled(new Properties() {
            @Override public Set<Map.Entry<Object, Object>> entrySet() {
                TreeMap<Object, Object> sorted = new TreeMap<>(Collections.reverseOrder());
                for (Map.Entry<Object, Object> e : super.entrySet()) sorted.put(e.getKey(), e.getValue());
                return sorted.entrySet();
            }
        }, 4);
        show("own order", () -> { StringWriter w = new StringWriter(); reversed.store(w, null); return visible(w); });
        show("date", () -> { StringWriter w = new StringWriter(); new Properties().store(w, null); return w.toString().matches("#\\w{3} \\w{3} \\d\\d [\\d:]{8} \\S+ \\d{4}\n"); });
        Properties listed = filled(new Properties(filled(new Properties(), 14)), 2);
        listed.setProperty("forty", "x".repeat(40));
        listed.setProperty("more", "x".repeat(41));
        listed.list(System.out);
        listed.list(new PrintWriter(System.out, true));
        show("names", () -> Collections.list(listed.propertyNames()) + " " + listed.stringPropertyNames());
        listed.put("key0", 1);
        show("hidden", () -> listed.getProperty("key0") + listed.stringPropertyNames().size() + Collections.list(listed.propertyNames()).size());
        show("store value", () -> { listed.store(new StringWriter(), null); return 0; });
        listed.put(1, "x");
        show("names", () -> listed.propertyNames());
        show("names", () -> listed.stringPropertyNames().size());
        show("names remove", () -> listed.stringPropertyNames().remove("more"));
        show("null key", () -> listed.getProperty(null));
    }

    static void asMap() {
        for (int n : new int[] {5, 11, 12, 13, 30}) {
            show("order", () -> filled(new Properties(), n));
            show("sized", () -> filled(new Properties(n), 9).keySet());
            show("clone", () -> filled(new Properties(100), n).clone());
            show("putAll", () -> { Properties q = new Properties(); q.putAll(filled(new Properties(), n)); return q.values(); });
        }
        show("negative", () -> new Properties(-1));
        show("no defaults", () -> new Properties(null).getProperty("a", "b"));
        Properties p = filled(new Properties(), 4);
        show("query", () -> List.of(p.size(), p.isEmpty(), p.contains("v1"), p.containsValue("x"), p.containsKey("key0"), p.getOrDefault("x", 1), p.hashCode(), p.equals(new HashMap<>(p)), new Hashtable<>(p).equals(p)));
        show("enumerations", () -> Collections.list(p.keys()) + " " + Collections.list(p.elements()));
        show("change", () -> Arrays.asList(p.putIfAbsent("a", "1"), p.replace("a", "2"), p.replace("a", "2", "3"), p.remove("a", "2"), p.remove("a"),
            p.computeIfAbsent("b", k -> "4"), p.computeIfPresent("b", (k, v) -> v + "5"), p.compute("b", (k, v) -> v + "6"), p.merge("b", "7", (a, b) -> "" + a + b)));
        p.replaceAll((k, v) -> v + "!");
        p.forEach((k, v) -> System.out.println("each " + k + v));
        show("null value", () -> p.setProperty("a", null));
        show("entry add", () -> p.entrySet().add(Map.entry("x", "y")));
        show("entry addAll", () -> p.entrySet().addAll(List.of()));
        show("key add", () -> p.keySet().add("x"));
        show("entries", () -> p.entrySet() + " " + p.entrySet().equals(p.entrySet()) + p.entrySet().contains(Map.entry("b", "4567!")) + p.entrySet().remove(Map.entry("b", "4567!")));
        show("classes", () -> p.keySet().getClass().getName() + p.values().getClass().getName());
        show("remove in loop", () -> { for (Object k : p.keySet()) if (!k.equals("key7")) p.remove(k); return p; });
        show("clear", () -> { Object copy = p.clone(); p.clear(); return p + " " + copy; });
    }

    static class Words extends ListResourceBundle {
        Words(ResourceBundle parent) { setParent(parent); }
        @Override protected Object[][] getContents() {
            return new Object[][] {{"hello", "Hallo"}, {"days", new String[] {"Mo", "Di"}}, {"n", 1}, {"z", "own"}};
        }
    }

    static void bundles() throws IOException {
        PropertyResourceBundle base = new PropertyResourceBundle(new StringReader("z=base\nbye=Bye\nq=1\nalpha=2"));
        ResourceBundle words = new Words(base);
        show("get", () -> words.getString("hello") + words.getString("bye") + words.getString("z") + words.getStringArray("days")[1] + words.getObject("n"));
        show("keys", () -> Collections.list(words.getKeys()) + " " + words.keySet() + Collections.list(base.getKeys()) + base.keySet());
        show("contains", () -> words.containsKey("bye") + " " + words.containsKey("x") + words.getLocale() + words.getBaseBundleName());
        show("missing", () -> words.getString("x"));
        try { words.getObject("x"); } catch (MissingResourceException e) { System.out.println(e.getClassName() + " " + e.getKey()); }
        show("wrong type", () -> words.getString("n"));
        show("wrong array", () -> words.getStringArray("z"));
        show("null", () -> base.getString(null));
        show("null", () -> words.containsKey(null));
        show("end", () -> new PropertyResourceBundle(new StringReader("")).getKeys().nextElement());
        show("utf-8", () -> new PropertyResourceBundle(new ByteArrayInputStream("a=\u00e9".getBytes(StandardCharsets.UTF_8))).getString("a"));
        show("latin", () -> new PropertyResourceBundle(new ByteArrayInputStream("a=\u00e9 x".getBytes(StandardCharsets.ISO_8859_1))).getString("a"));
        ResourceBundle own = new ResourceBundle() {
            @Override protected Object handleGetObject(String key) { return key.equals("a") ? "A" : null; }
            @Override public Enumeration<String> getKeys() { return Collections.enumeration(List.of("a", "b")); }
        };
        show("own", () -> own.keySet() + " " + own.containsKey("b"));
    }

    public static void main(String[] args) throws IOException {
        loading();
        storing();
        asMap();
        bundles();
    }
}
