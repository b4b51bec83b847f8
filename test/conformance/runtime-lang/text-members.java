import java.util.function.Function;

/** Calls each member of String and the builders on a few samples. */
public class Main {
    record Sample(int i, int j, int k, long l, long m, long n, double d, double e, char c, String s, String t) {
        CharSequence chars() {
            return new StringBuilder(s);
        }
    }

    static final Sample[] SAMPLES = {
        new Sample(1, 2, 10, 5000000123L, 7, 9, 0.625, 2.5, 'a', "1011", "01"),
        new Sample(0, 3, 16, -77, -5, 100, -7.5, -0.0, '\u0663', "-7f\ud83d\ude00 True ", ""),
        new Sample(-9, 0, 1, Long.MIN_VALUE, -1, 0, Double.NaN, 1e300, '\ud83d', "true", "True"),
        new Sample(2, 1, 2, 12, 0, 3, 1e-310, 3, '\u01c5', "127", "127"),
    };

    static void show(String label, Function<Sample, Object> call) {
        StringBuilder line = new StringBuilder();
        for (Sample sample : SAMPLES) {
            try {
                Object result = call.apply(sample);
                line.append(" | ").append(result instanceof char[] chars ? new String(chars) : result);
            } catch (RuntimeException e) {
                line.append(" | ").append(e.toString().replace("java.lang.", "").replace("Exception", ""));
            }
        }
        System.out.print(label);
        for (char c : line.toString().toCharArray()) System.out.print(c < 32 || c > 126 ? "<" + (int) c + ">" : "" + c);
        System.out.println();
    }

    static void checkString() {
        show("String.charAt(i)", v -> v.s.charAt(v.i));
        show("String.codePointAt(i)", v -> v.s.codePointAt(v.i));
        show("String.codePointBefore(i)", v -> v.s.codePointBefore(v.i));
        show("String.codePointCount(i, j)", v -> v.s.codePointCount(v.i, v.j));
        show("String.compareTo(s)", v -> v.s.compareTo(v.s));
        show("String.compareToIgnoreCase(s)", v -> v.s.compareToIgnoreCase(v.s));
        show("String.concat(s)", v -> v.s.concat(v.s));
        show("String.contains(chars())", v -> v.s.contains(v.chars()));
        show("String.contentEquals(chars())", v -> v.s.contentEquals(v.chars()));
        show("String.contentEquals(new StringBuffer(t))", v -> v.s.contentEquals(new StringBuffer(v.t)));
        show("String.copyValueOf(s.toCharArray())", v -> String.copyValueOf(v.s.toCharArray()));
        show("String.copyValueOf(s.toCharArray(), i, j)", v -> String.copyValueOf(v.s.toCharArray(), v.i, v.j));
        show("String.endsWith(s)", v -> v.s.endsWith(v.s));
        show("String.equals((Object) t)", v -> v.s.equals((Object) v.t));
        show("String.equalsIgnoreCase(s)", v -> v.s.equalsIgnoreCase(v.s));
        show("String.getChars(i, j, s.toCharArray(), k)", v -> { var it = v.s; it.getChars(v.i, v.j, v.s.toCharArray(), v.k); return it; });
        show("String.hashCode()", v -> v.s.hashCode());
        show("String.indent(i)", v -> v.s.indent(v.i));
        show("String.indexOf(i)", v -> v.s.indexOf(v.i));
        show("String.indexOf(i, j)", v -> v.s.indexOf(v.i, v.j));
        show("String.indexOf(i, j, k)", v -> v.s.indexOf(v.i, v.j, v.k));
        show("String.indexOf(s)", v -> v.s.indexOf(v.s));
        show("String.indexOf(s, i)", v -> v.s.indexOf(v.s, v.i));
        show("String.indexOf(s, i, j)", v -> v.s.indexOf(v.s, v.i, v.j));
        show("String.intern()", v -> v.s.intern());
        show("String.isBlank()", v -> v.s.isBlank());
        show("String.isEmpty()", v -> v.s.isEmpty());
        show("String.lastIndexOf(i)", v -> v.s.lastIndexOf(v.i));
        show("String.lastIndexOf(i, j)", v -> v.s.lastIndexOf(v.i, v.j));
        show("String.lastIndexOf(s)", v -> v.s.lastIndexOf(v.s));
        show("String.lastIndexOf(s, i)", v -> v.s.lastIndexOf(v.s, v.i));
        show("String.length()", v -> v.s.length());
        show("String.offsetByCodePoints(i, j)", v -> v.s.offsetByCodePoints(v.i, v.j));
        show("String.regionMatches(i > 0, i, s, j, k)", v -> v.s.regionMatches(v.i > 0, v.i, v.s, v.j, v.k));
        show("String.regionMatches(i, s, j, k)", v -> v.s.regionMatches(v.i, v.s, v.j, v.k));
        show("String.repeat(i)", v -> v.s.repeat(v.i));
        show("String.replace(c, '\\udc00')", v -> v.s.replace(v.c, '\udc00'));
        show("String.replace(chars(), (CharSequence) t)", v -> v.s.replace(v.chars(), (CharSequence) v.t));
        show("String.startsWith(s)", v -> v.s.startsWith(v.s));
        show("String.startsWith(s, i)", v -> v.s.startsWith(v.s, v.i));
        show("String.strip()", v -> v.s.strip());
        show("String.stripIndent()", v -> v.s.stripIndent());
        show("String.stripLeading()", v -> v.s.stripLeading());
        show("String.stripTrailing()", v -> v.s.stripTrailing());
        show("String.subSequence(i, j)", v -> v.s.subSequence(v.i, v.j));
        show("String.substring(i)", v -> v.s.substring(v.i));
        show("String.substring(i, j)", v -> v.s.substring(v.i, v.j));
        show("String.toCharArray()", v -> v.s.toCharArray());
        show("String.toLowerCase()", v -> v.s.toLowerCase());
        show("String.toString()", v -> v.s.toString());
        show("String.toUpperCase()", v -> v.s.toUpperCase());
        show("String.translateEscapes()", v -> v.s.translateEscapes());
        show("String.trim()", v -> v.s.trim());
        show("String.valueOf((Object) t)", v -> String.valueOf((Object) v.t));
        show("String.valueOf((float) d)", v -> String.valueOf((float) v.d));
        show("String.valueOf(c)", v -> String.valueOf(v.c));
        show("String.valueOf(d)", v -> String.valueOf(v.d));
        show("String.valueOf(i > 0)", v -> String.valueOf(v.i > 0));
        show("String.valueOf(i)", v -> String.valueOf(v.i));
        show("String.valueOf(l)", v -> String.valueOf(v.l));
        show("String.valueOf(s.toCharArray())", v -> String.valueOf(v.s.toCharArray()));
        show("String.valueOf(s.toCharArray(), i, j)", v -> String.valueOf(v.s.toCharArray(), v.i, v.j));
        show("new String()", v -> new String());
        show("new String(new StringBuffer(t))", v -> new String(new StringBuffer(v.t)));
        show("new String(new StringBuilder(t))", v -> new String(new StringBuilder(v.t)));
        show("new String(new int[] {c, 0x1f600, 65, 66}, i, j)", v -> new String(new int[] {v.c, 0x1f600, 65, 66}, v.i, v.j));
        show("new String(s)", v -> new String(v.s));
        show("new String(s.toCharArray())", v -> new String(v.s.toCharArray()));
        show("new String(s.toCharArray(), i, j)", v -> new String(v.s.toCharArray(), v.i, v.j));
    }

    static void checkStringBuilder() {
        show("StringBuilder.append((Object) t)", v -> new StringBuilder(v.s).append((Object) v.t));
        show("StringBuilder.append((float) d)", v -> new StringBuilder(v.s).append((float) v.d));
        show("StringBuilder.append(c)", v -> new StringBuilder(v.s).append(v.c));
        show("StringBuilder.append(chars())", v -> new StringBuilder(v.s).append(v.chars()));
        show("StringBuilder.append(chars(), i, j)", v -> new StringBuilder(v.s).append(v.chars(), v.i, v.j));
        show("StringBuilder.append(d)", v -> new StringBuilder(v.s).append(v.d));
        show("StringBuilder.append(i > 0)", v -> new StringBuilder(v.s).append(v.i > 0));
        show("StringBuilder.append(i)", v -> new StringBuilder(v.s).append(v.i));
        show("StringBuilder.append(l)", v -> new StringBuilder(v.s).append(v.l));
        show("StringBuilder.append(new StringBuffer(t))", v -> new StringBuilder(v.s).append(new StringBuffer(v.t)));
        show("StringBuilder.append(s)", v -> new StringBuilder(v.s).append(v.s));
        show("StringBuilder.append(s.toCharArray())", v -> new StringBuilder(v.s).append(v.s.toCharArray()));
        show("StringBuilder.append(s.toCharArray(), i, j)", v -> new StringBuilder(v.s).append(v.s.toCharArray(), v.i, v.j));
        show("StringBuilder.appendCodePoint(i)", v -> new StringBuilder(v.s).appendCodePoint(v.i));
        show("StringBuilder.capacity()", v -> new StringBuilder(v.s).capacity());
        show("StringBuilder.charAt(i)", v -> new StringBuilder(v.s).charAt(v.i));
        show("StringBuilder.codePointAt(i)", v -> new StringBuilder(v.s).codePointAt(v.i));
        show("StringBuilder.codePointBefore(i)", v -> new StringBuilder(v.s).codePointBefore(v.i));
        show("StringBuilder.codePointCount(i, j)", v -> new StringBuilder(v.s).codePointCount(v.i, v.j));
        show("StringBuilder.compareTo(new StringBuilder(t))", v -> new StringBuilder(v.s).compareTo(new StringBuilder(v.t)));
        show("StringBuilder.delete(i, j)", v -> new StringBuilder(v.s).delete(v.i, v.j));
        show("StringBuilder.deleteCharAt(i)", v -> new StringBuilder(v.s).deleteCharAt(v.i));
        show("StringBuilder.ensureCapacity(i)", v -> { var it = new StringBuilder(v.s); it.ensureCapacity(v.i); return it; });
        show("StringBuilder.equals((Object) t)", v -> new StringBuilder(v.s).equals((Object) v.t));
        show("StringBuilder.getChars(i, j, s.toCharArray(), k)", v -> { var it = new StringBuilder(v.s); it.getChars(v.i, v.j, v.s.toCharArray(), v.k); return it; });
        show("StringBuilder.indexOf(s)", v -> new StringBuilder(v.s).indexOf(v.s));
        show("StringBuilder.indexOf(s, i)", v -> new StringBuilder(v.s).indexOf(v.s, v.i));
        show("StringBuilder.insert(i, (Object) t)", v -> new StringBuilder(v.s).insert(v.i, (Object) v.t));
        show("StringBuilder.insert(i, (float) d)", v -> new StringBuilder(v.s).insert(v.i, (float) v.d));
        show("StringBuilder.insert(i, c)", v -> new StringBuilder(v.s).insert(v.i, v.c));
        show("StringBuilder.insert(i, chars())", v -> new StringBuilder(v.s).insert(v.i, v.chars()));
        show("StringBuilder.insert(i, chars(), j, k)", v -> new StringBuilder(v.s).insert(v.i, v.chars(), v.j, v.k));
        show("StringBuilder.insert(i, d)", v -> new StringBuilder(v.s).insert(v.i, v.d));
        show("StringBuilder.insert(i, i > 0)", v -> new StringBuilder(v.s).insert(v.i, v.i > 0));
        show("StringBuilder.insert(i, j)", v -> new StringBuilder(v.s).insert(v.i, v.j));
        show("StringBuilder.insert(i, l)", v -> new StringBuilder(v.s).insert(v.i, v.l));
        show("StringBuilder.insert(i, s)", v -> new StringBuilder(v.s).insert(v.i, v.s));
        show("StringBuilder.insert(i, s.toCharArray())", v -> new StringBuilder(v.s).insert(v.i, v.s.toCharArray()));
        show("StringBuilder.insert(i, s.toCharArray(), j, k)", v -> new StringBuilder(v.s).insert(v.i, v.s.toCharArray(), v.j, v.k));
        show("StringBuilder.isEmpty()", v -> new StringBuilder(v.s).isEmpty());
        show("StringBuilder.lastIndexOf(s)", v -> new StringBuilder(v.s).lastIndexOf(v.s));
        show("StringBuilder.lastIndexOf(s, i)", v -> new StringBuilder(v.s).lastIndexOf(v.s, v.i));
        show("StringBuilder.length()", v -> new StringBuilder(v.s).length());
        show("StringBuilder.offsetByCodePoints(i, j)", v -> new StringBuilder(v.s).offsetByCodePoints(v.i, v.j));
        show("StringBuilder.repeat(chars(), i)", v -> new StringBuilder(v.s).repeat(v.chars(), v.i));
        show("StringBuilder.repeat(i, j)", v -> new StringBuilder(v.s).repeat(v.i, v.j));
        show("StringBuilder.replace(i, j, s)", v -> new StringBuilder(v.s).replace(v.i, v.j, v.s));
        show("StringBuilder.reverse()", v -> new StringBuilder(v.s).reverse());
        show("StringBuilder.setCharAt(i, c)", v -> { var it = new StringBuilder(v.s); it.setCharAt(v.i, v.c); return it; });
        show("StringBuilder.setLength(i)", v -> { var it = new StringBuilder(v.s); it.setLength(v.i); return it; });
        show("StringBuilder.subSequence(i, j)", v -> new StringBuilder(v.s).subSequence(v.i, v.j));
        show("StringBuilder.substring(i)", v -> new StringBuilder(v.s).substring(v.i));
        show("StringBuilder.substring(i, j)", v -> new StringBuilder(v.s).substring(v.i, v.j));
        show("StringBuilder.toString()", v -> new StringBuilder(v.s).toString());
        show("StringBuilder.trimToSize()", v -> { var it = new StringBuilder(v.s); it.trimToSize(); return it; });
        show("new StringBuilder()", v -> new StringBuilder());
        show("new StringBuilder(chars())", v -> new StringBuilder(v.chars()));
        show("new StringBuilder(i)", v -> new StringBuilder(v.i));
        show("new StringBuilder(s)", v -> new StringBuilder(v.s));
    }

    static void checkStringBuffer() {
        show("StringBuffer.append((Object) t)", v -> new StringBuffer(v.s).append((Object) v.t));
        show("StringBuffer.append((float) d)", v -> new StringBuffer(v.s).append((float) v.d));
        show("StringBuffer.append(c)", v -> new StringBuffer(v.s).append(v.c));
        show("StringBuffer.append(chars())", v -> new StringBuffer(v.s).append(v.chars()));
        show("StringBuffer.append(chars(), i, j)", v -> new StringBuffer(v.s).append(v.chars(), v.i, v.j));
        show("StringBuffer.append(d)", v -> new StringBuffer(v.s).append(v.d));
        show("StringBuffer.append(i > 0)", v -> new StringBuffer(v.s).append(v.i > 0));
        show("StringBuffer.append(i)", v -> new StringBuffer(v.s).append(v.i));
        show("StringBuffer.append(l)", v -> new StringBuffer(v.s).append(v.l));
        show("StringBuffer.append(new StringBuffer(t))", v -> new StringBuffer(v.s).append(new StringBuffer(v.t)));
        show("StringBuffer.append(s)", v -> new StringBuffer(v.s).append(v.s));
        show("StringBuffer.append(s.toCharArray())", v -> new StringBuffer(v.s).append(v.s.toCharArray()));
        show("StringBuffer.append(s.toCharArray(), i, j)", v -> new StringBuffer(v.s).append(v.s.toCharArray(), v.i, v.j));
        show("StringBuffer.appendCodePoint(i)", v -> new StringBuffer(v.s).appendCodePoint(v.i));
        show("StringBuffer.capacity()", v -> new StringBuffer(v.s).capacity());
        show("StringBuffer.charAt(i)", v -> new StringBuffer(v.s).charAt(v.i));
        show("StringBuffer.codePointAt(i)", v -> new StringBuffer(v.s).codePointAt(v.i));
        show("StringBuffer.codePointBefore(i)", v -> new StringBuffer(v.s).codePointBefore(v.i));
        show("StringBuffer.codePointCount(i, j)", v -> new StringBuffer(v.s).codePointCount(v.i, v.j));
        show("StringBuffer.compareTo(new StringBuffer(t))", v -> new StringBuffer(v.s).compareTo(new StringBuffer(v.t)));
        show("StringBuffer.delete(i, j)", v -> new StringBuffer(v.s).delete(v.i, v.j));
        show("StringBuffer.deleteCharAt(i)", v -> new StringBuffer(v.s).deleteCharAt(v.i));
        show("StringBuffer.ensureCapacity(i)", v -> { var it = new StringBuffer(v.s); it.ensureCapacity(v.i); return it; });
        show("StringBuffer.equals((Object) t)", v -> new StringBuffer(v.s).equals((Object) v.t));
        show("StringBuffer.getChars(i, j, s.toCharArray(), k)", v -> { var it = new StringBuffer(v.s); it.getChars(v.i, v.j, v.s.toCharArray(), v.k); return it; });
        show("StringBuffer.indexOf(s)", v -> new StringBuffer(v.s).indexOf(v.s));
        show("StringBuffer.indexOf(s, i)", v -> new StringBuffer(v.s).indexOf(v.s, v.i));
        show("StringBuffer.insert(i, (Object) t)", v -> new StringBuffer(v.s).insert(v.i, (Object) v.t));
        show("StringBuffer.insert(i, (float) d)", v -> new StringBuffer(v.s).insert(v.i, (float) v.d));
        show("StringBuffer.insert(i, c)", v -> new StringBuffer(v.s).insert(v.i, v.c));
        show("StringBuffer.insert(i, chars())", v -> new StringBuffer(v.s).insert(v.i, v.chars()));
        show("StringBuffer.insert(i, chars(), j, k)", v -> new StringBuffer(v.s).insert(v.i, v.chars(), v.j, v.k));
        show("StringBuffer.insert(i, d)", v -> new StringBuffer(v.s).insert(v.i, v.d));
        show("StringBuffer.insert(i, i > 0)", v -> new StringBuffer(v.s).insert(v.i, v.i > 0));
        show("StringBuffer.insert(i, j)", v -> new StringBuffer(v.s).insert(v.i, v.j));
        show("StringBuffer.insert(i, l)", v -> new StringBuffer(v.s).insert(v.i, v.l));
        show("StringBuffer.insert(i, s)", v -> new StringBuffer(v.s).insert(v.i, v.s));
        show("StringBuffer.insert(i, s.toCharArray())", v -> new StringBuffer(v.s).insert(v.i, v.s.toCharArray()));
        show("StringBuffer.insert(i, s.toCharArray(), j, k)", v -> new StringBuffer(v.s).insert(v.i, v.s.toCharArray(), v.j, v.k));
        show("StringBuffer.isEmpty()", v -> new StringBuffer(v.s).isEmpty());
        show("StringBuffer.lastIndexOf(s)", v -> new StringBuffer(v.s).lastIndexOf(v.s));
        show("StringBuffer.lastIndexOf(s, i)", v -> new StringBuffer(v.s).lastIndexOf(v.s, v.i));
        show("StringBuffer.length()", v -> new StringBuffer(v.s).length());
        show("StringBuffer.offsetByCodePoints(i, j)", v -> new StringBuffer(v.s).offsetByCodePoints(v.i, v.j));
        show("StringBuffer.repeat(chars(), i)", v -> new StringBuffer(v.s).repeat(v.chars(), v.i));
        show("StringBuffer.repeat(i, j)", v -> new StringBuffer(v.s).repeat(v.i, v.j));
        show("StringBuffer.replace(i, j, s)", v -> new StringBuffer(v.s).replace(v.i, v.j, v.s));
        show("StringBuffer.reverse()", v -> new StringBuffer(v.s).reverse());
        show("StringBuffer.setCharAt(i, c)", v -> { var it = new StringBuffer(v.s); it.setCharAt(v.i, v.c); return it; });
        show("StringBuffer.setLength(i)", v -> { var it = new StringBuffer(v.s); it.setLength(v.i); return it; });
        show("StringBuffer.subSequence(i, j)", v -> new StringBuffer(v.s).subSequence(v.i, v.j));
        show("StringBuffer.substring(i)", v -> new StringBuffer(v.s).substring(v.i));
        show("StringBuffer.substring(i, j)", v -> new StringBuffer(v.s).substring(v.i, v.j));
        show("StringBuffer.toString()", v -> new StringBuffer(v.s).toString());
        show("StringBuffer.trimToSize()", v -> { var it = new StringBuffer(v.s); it.trimToSize(); return it; });
        show("new StringBuffer()", v -> new StringBuffer());
        show("new StringBuffer(chars())", v -> new StringBuffer(v.chars()));
        show("new StringBuffer(i)", v -> new StringBuffer(v.i));
        show("new StringBuffer(s)", v -> new StringBuffer(v.s));
    }

    public static void main(String[] args) {
        checkString();
        checkStringBuilder();
        checkStringBuffer();
    }
}
