import java.net.URI;
import java.util.Arrays;

/** Parses, builds, resolves and compares random URIs, valid and not. */
public class Main {
    static long state;

    static int below(int bound) {
        state = state * 6364136223846793005L + 1442695040888963407L;
        return (int) ((state >>> 33) % bound);
    }

    interface Action {
        Object run() throws Exception;
    }

    static String attempt(Action action) {
        try {
            Object result = action.run();
            return result instanceof byte[] bytes ? Arrays.toString(bytes) : String.valueOf(result);
        } catch (Exception e) {
            return e.toString();
        }
    }

    static String join(int most, String... pieces) {
        StringBuilder text = new StringBuilder();
        for (int count = below(most + 1); count > 0; count--) text.append(pieces[below(pieces.length)]);
        return text.toString();
    }

    static String pick(String... choices) {
        return choices[below(choices.length)];
    }

    static String noise() {
        return below(6) > 0 ? "" : pick(" ", "%", "%4", "%41", "%c3%A9", "%ff", "é", "e\u0301", "\u00a0", "[", "]", "@", ":", "#", "?", "_", "😀", "|");
    }

    static String host() {
        return switch (below(5)) {
            case 0 -> "[" + join(9, "1:", "ab:", ":", "12345", "f", "1.2.3.4", "::1", "%e0", "0:0:0:") + pick("]", "1]", "]", "");
            case 1 -> join(5, "1.", "256.", "10.", "7");
            case 2 -> join(4, "a", "B", ".", "-", "9", "a.");
            default -> pick("h", "H", "example.org", "10.0.0.1", "[::1]");
        } + noise();
    }

    static String authority() {
        return pick("", "", "u@", "u:p" + noise() + "@") + host() + pick("", "", ":80", ":", ":8" + noise(), ":99999999999");
    }

    static String path() {
        return join(6, "/", "/", "a", "b/", ".", "..", "../", "./", "/a", "c:d") + noise();
    }

    static String text() {
        return pick("", "", "http:", "HTTP:", "a+b:") + (below(2) == 0 ? "//" + authority() + pick("/", "/", "") : "") + path()
            + pick("", "", "?", "?q" + noise()) + pick("", "", "#", "#f" + noise());
    }

    static String maybe(String part) {
        return below(4) == 0 ? null : part;
    }

    static String describe(URI uri) {
        return Arrays.asList(uri, uri.toASCIIString(), uri.getScheme(), uri.isAbsolute(), uri.isOpaque(), uri.getRawSchemeSpecificPart(),
            uri.getSchemeSpecificPart(), uri.getRawAuthority(), uri.getAuthority(), uri.getRawUserInfo(), uri.getUserInfo(), uri.getHost(),
            uri.getPort(), uri.getRawPath(), uri.getPath(), uri.getRawQuery(), uri.getQuery(), uri.getRawFragment(), uri.getFragment(),
            uri.hashCode()).toString();
    }

    public static void main(String[] args) {
        state = Long.parseLong(args[0]);
        for (int round = Integer.parseInt(args[1]); round > 0; round--) {
            String a = text(), b = below(3) == 0 ? a + path() : text();
            String scheme = maybe("s"), user = maybe("u" + noise()), host = maybe(pick(host(), "::1")), authority = maybe(authority());
            String path = maybe(pick("/", "/", "") + path()), query = maybe("q" + noise()), fragment = maybe("f" + noise());
            int kind = below(10);
            System.out.println(kind + " " + (kind < 6 ? Arrays.asList(a, b) : Arrays.asList(scheme, user, host, authority, path, query, fragment))
                + " " + attempt(() -> switch (kind) {
                    case 0 -> describe(new URI(a));
                    case 1 -> describe(URI.create(a).normalize());
                    case 2 -> describe(new URI(a).resolve(b));
                    case 3 -> describe(new URI(a).relativize(new URI(b)));
                    case 4 -> Integer.signum(new URI(a).compareTo(new URI(b))) + " " + new URI(a).equals(new URI(b));
                    case 5 -> new URI(a).parseServerAuthority();
                    case 6 -> describe(new URI(scheme, maybe("//" + authority + path), fragment));
                    case 7 -> describe(new URI(scheme, host, path, fragment));
                    case 8 -> describe(new URI(scheme, authority, path, query, fragment));
                    default -> describe(new URI(scheme, user, host, below(4) - 2, path, query, fragment));
                }));
        }
    }
}
