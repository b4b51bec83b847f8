import java.util.function.Function;

/** Calls each member of the boxes on a few samples. */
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

    static void checkBoolean() {
        show("Boolean.booleanValue()", v -> Boolean.valueOf(v.i > 0).booleanValue());
        show("Boolean.compare(i > 0, j > 2)", v -> Boolean.compare(v.i > 0, v.j > 2));
        show("Boolean.compareTo(Boolean.TRUE)", v -> Boolean.valueOf(v.i > 0).compareTo(Boolean.TRUE));
        show("Boolean.equals((Object) t)", v -> Boolean.valueOf(v.i > 0).equals((Object) v.t));
        show("Boolean.getBoolean(s)", v -> Boolean.getBoolean(v.s));
        show("Boolean.hashCode()", v -> Boolean.valueOf(v.i > 0).hashCode());
        show("Boolean.hashCode(i > 0)", v -> Boolean.hashCode(v.i > 0));
        show("Boolean.logicalAnd(i > 0, j > 2)", v -> Boolean.logicalAnd(v.i > 0, v.j > 2));
        show("Boolean.logicalOr(i > 0, j > 2)", v -> Boolean.logicalOr(v.i > 0, v.j > 2));
        show("Boolean.logicalXor(i > 0, j > 2)", v -> Boolean.logicalXor(v.i > 0, v.j > 2));
        show("Boolean.parseBoolean(s)", v -> Boolean.parseBoolean(v.s));
        show("Boolean.toString()", v -> Boolean.valueOf(v.i > 0).toString());
        show("Boolean.toString(i > 0)", v -> Boolean.toString(v.i > 0));
        show("Boolean.valueOf(i > 0)", v -> Boolean.valueOf(v.i > 0));
        show("Boolean.valueOf(s)", v -> Boolean.valueOf(v.s));
        show("new Boolean(i > 0)", v -> new Boolean(v.i > 0));
        show("new Boolean(s)", v -> new Boolean(v.s));
    }

    static void checkByte() {
        show("Byte.byteValue()", v -> Byte.valueOf((byte) v.l).byteValue());
        show("Byte.compare((byte) l, (byte) j)", v -> Byte.compare((byte) v.l, (byte) v.j));
        show("Byte.compareTo(Byte.valueOf((byte) 12))", v -> Byte.valueOf((byte) v.l).compareTo(Byte.valueOf((byte) 12)));
        show("Byte.compareUnsigned((byte) l, (byte) j)", v -> Byte.compareUnsigned((byte) v.l, (byte) v.j));
        show("Byte.decode(s)", v -> Byte.decode(v.s));
        show("Byte.doubleValue()", v -> Byte.valueOf((byte) v.l).doubleValue());
        show("Byte.equals((Object) t)", v -> Byte.valueOf((byte) v.l).equals((Object) v.t));
        show("Byte.floatValue()", v -> Byte.valueOf((byte) v.l).floatValue());
        show("Byte.hashCode((byte) l)", v -> Byte.hashCode((byte) v.l));
        show("Byte.hashCode()", v -> Byte.valueOf((byte) v.l).hashCode());
        show("Byte.intValue()", v -> Byte.valueOf((byte) v.l).intValue());
        show("Byte.longValue()", v -> Byte.valueOf((byte) v.l).longValue());
        show("Byte.parseByte(s)", v -> Byte.parseByte(v.s));
        show("Byte.parseByte(s, i)", v -> Byte.parseByte(v.s, v.i));
        show("Byte.shortValue()", v -> Byte.valueOf((byte) v.l).shortValue());
        show("Byte.toString((byte) l)", v -> Byte.toString((byte) v.l));
        show("Byte.toString()", v -> Byte.valueOf((byte) v.l).toString());
        show("Byte.toUnsignedInt((byte) l)", v -> Byte.toUnsignedInt((byte) v.l));
        show("Byte.toUnsignedLong((byte) l)", v -> Byte.toUnsignedLong((byte) v.l));
        show("Byte.valueOf((byte) l)", v -> Byte.valueOf((byte) v.l));
        show("Byte.valueOf(s)", v -> Byte.valueOf(v.s));
        show("Byte.valueOf(s, i)", v -> Byte.valueOf(v.s, v.i));
        show("new Byte((byte) l)", v -> new Byte((byte) v.l));
        show("new Byte(s)", v -> new Byte(v.s));
    }

    static void checkShort() {
        show("Short.byteValue()", v -> Short.valueOf((short) v.l).byteValue());
        show("Short.compare((short) l, (short) j)", v -> Short.compare((short) v.l, (short) v.j));
        show("Short.compareTo(Short.valueOf((short) 12))", v -> Short.valueOf((short) v.l).compareTo(Short.valueOf((short) 12)));
        show("Short.compareUnsigned((short) l, (short) j)", v -> Short.compareUnsigned((short) v.l, (short) v.j));
        show("Short.decode(s)", v -> Short.decode(v.s));
        show("Short.doubleValue()", v -> Short.valueOf((short) v.l).doubleValue());
        show("Short.equals((Object) t)", v -> Short.valueOf((short) v.l).equals((Object) v.t));
        show("Short.floatValue()", v -> Short.valueOf((short) v.l).floatValue());
        show("Short.hashCode((short) l)", v -> Short.hashCode((short) v.l));
        show("Short.hashCode()", v -> Short.valueOf((short) v.l).hashCode());
        show("Short.intValue()", v -> Short.valueOf((short) v.l).intValue());
        show("Short.longValue()", v -> Short.valueOf((short) v.l).longValue());
        show("Short.parseShort(s)", v -> Short.parseShort(v.s));
        show("Short.parseShort(s, i)", v -> Short.parseShort(v.s, v.i));
        show("Short.reverseBytes((short) l)", v -> Short.reverseBytes((short) v.l));
        show("Short.shortValue()", v -> Short.valueOf((short) v.l).shortValue());
        show("Short.toString((short) l)", v -> Short.toString((short) v.l));
        show("Short.toString()", v -> Short.valueOf((short) v.l).toString());
        show("Short.toUnsignedInt((short) l)", v -> Short.toUnsignedInt((short) v.l));
        show("Short.toUnsignedLong((short) l)", v -> Short.toUnsignedLong((short) v.l));
        show("Short.valueOf((short) l)", v -> Short.valueOf((short) v.l));
        show("Short.valueOf(s)", v -> Short.valueOf(v.s));
        show("Short.valueOf(s, i)", v -> Short.valueOf(v.s, v.i));
        show("new Short((short) l)", v -> new Short((short) v.l));
        show("new Short(s)", v -> new Short(v.s));
    }

    static void checkInteger() {
        show("Integer.bitCount(i)", v -> Integer.bitCount(v.i));
        show("Integer.byteValue()", v -> Integer.valueOf(v.i).byteValue());
        show("Integer.compare(i, j)", v -> Integer.compare(v.i, v.j));
        show("Integer.compareTo(Integer.valueOf(j))", v -> Integer.valueOf(v.i).compareTo(Integer.valueOf(v.j)));
        show("Integer.compareUnsigned(i, j)", v -> Integer.compareUnsigned(v.i, v.j));
        show("Integer.compress(i, j)", v -> Integer.compress(v.i, v.j));
        show("Integer.decode(s)", v -> Integer.decode(v.s));
        show("Integer.divideUnsigned(i, j)", v -> Integer.divideUnsigned(v.i, v.j));
        show("Integer.doubleValue()", v -> Integer.valueOf(v.i).doubleValue());
        show("Integer.equals((Object) t)", v -> Integer.valueOf(v.i).equals((Object) v.t));
        show("Integer.expand(i, j)", v -> Integer.expand(v.i, v.j));
        show("Integer.floatValue()", v -> Integer.valueOf(v.i).floatValue());
        show("Integer.getInteger(s)", v -> Integer.getInteger(v.s));
        show("Integer.getInteger(s, Integer.valueOf(j))", v -> Integer.getInteger(v.s, Integer.valueOf(v.j)));
        show("Integer.getInteger(s, i)", v -> Integer.getInteger(v.s, v.i));
        show("Integer.hashCode()", v -> Integer.valueOf(v.i).hashCode());
        show("Integer.hashCode(i)", v -> Integer.hashCode(v.i));
        show("Integer.highestOneBit(i)", v -> Integer.highestOneBit(v.i));
        show("Integer.intValue()", v -> Integer.valueOf(v.i).intValue());
        show("Integer.longValue()", v -> Integer.valueOf(v.i).longValue());
        show("Integer.lowestOneBit(i)", v -> Integer.lowestOneBit(v.i));
        show("Integer.max(i, j)", v -> Integer.max(v.i, v.j));
        show("Integer.min(i, j)", v -> Integer.min(v.i, v.j));
        show("Integer.numberOfLeadingZeros(i)", v -> Integer.numberOfLeadingZeros(v.i));
        show("Integer.numberOfTrailingZeros(i)", v -> Integer.numberOfTrailingZeros(v.i));
        show("Integer.parseInt(chars(), i, j, k)", v -> Integer.parseInt(v.chars(), v.i, v.j, v.k));
        show("Integer.parseInt(s)", v -> Integer.parseInt(v.s));
        show("Integer.parseInt(s, i)", v -> Integer.parseInt(v.s, v.i));
        show("Integer.parseUnsignedInt(chars(), i, j, k)", v -> Integer.parseUnsignedInt(v.chars(), v.i, v.j, v.k));
        show("Integer.parseUnsignedInt(s)", v -> Integer.parseUnsignedInt(v.s));
        show("Integer.parseUnsignedInt(s, i)", v -> Integer.parseUnsignedInt(v.s, v.i));
        show("Integer.remainderUnsigned(i, j)", v -> Integer.remainderUnsigned(v.i, v.j));
        show("Integer.reverse(i)", v -> Integer.reverse(v.i));
        show("Integer.reverseBytes(i)", v -> Integer.reverseBytes(v.i));
        show("Integer.rotateLeft(i, j)", v -> Integer.rotateLeft(v.i, v.j));
        show("Integer.rotateRight(i, j)", v -> Integer.rotateRight(v.i, v.j));
        show("Integer.shortValue()", v -> Integer.valueOf(v.i).shortValue());
        show("Integer.signum(i)", v -> Integer.signum(v.i));
        show("Integer.sum(i, j)", v -> Integer.sum(v.i, v.j));
        show("Integer.toBinaryString(i)", v -> Integer.toBinaryString(v.i));
        show("Integer.toHexString(i)", v -> Integer.toHexString(v.i));
        show("Integer.toOctalString(i)", v -> Integer.toOctalString(v.i));
        show("Integer.toString()", v -> Integer.valueOf(v.i).toString());
        show("Integer.toString(i)", v -> Integer.toString(v.i));
        show("Integer.toString(i, j)", v -> Integer.toString(v.i, v.j));
        show("Integer.toUnsignedLong(i)", v -> Integer.toUnsignedLong(v.i));
        show("Integer.toUnsignedString(i)", v -> Integer.toUnsignedString(v.i));
        show("Integer.toUnsignedString(i, j)", v -> Integer.toUnsignedString(v.i, v.j));
        show("Integer.valueOf(i)", v -> Integer.valueOf(v.i));
        show("Integer.valueOf(s)", v -> Integer.valueOf(v.s));
        show("Integer.valueOf(s, i)", v -> Integer.valueOf(v.s, v.i));
        show("new Integer(i)", v -> new Integer(v.i));
        show("new Integer(s)", v -> new Integer(v.s));
    }

    static void checkLong() {
        show("Long.bitCount(l)", v -> Long.bitCount(v.l));
        show("Long.byteValue()", v -> Long.valueOf(v.l).byteValue());
        show("Long.compare(l, m)", v -> Long.compare(v.l, v.m));
        show("Long.compareTo(Long.valueOf(m))", v -> Long.valueOf(v.l).compareTo(Long.valueOf(v.m)));
        show("Long.compareUnsigned(l, m)", v -> Long.compareUnsigned(v.l, v.m));
        show("Long.compress(l, m)", v -> Long.compress(v.l, v.m));
        show("Long.decode(s)", v -> Long.decode(v.s));
        show("Long.divideUnsigned(l, m)", v -> Long.divideUnsigned(v.l, v.m));
        show("Long.doubleValue()", v -> Long.valueOf(v.l).doubleValue());
        show("Long.equals((Object) t)", v -> Long.valueOf(v.l).equals((Object) v.t));
        show("Long.expand(l, m)", v -> Long.expand(v.l, v.m));
        show("Long.floatValue()", v -> Long.valueOf(v.l).floatValue());
        show("Long.getLong(s)", v -> Long.getLong(v.s));
        show("Long.getLong(s, Long.valueOf(m))", v -> Long.getLong(v.s, Long.valueOf(v.m)));
        show("Long.getLong(s, l)", v -> Long.getLong(v.s, v.l));
        show("Long.hashCode()", v -> Long.valueOf(v.l).hashCode());
        show("Long.hashCode(l)", v -> Long.hashCode(v.l));
        show("Long.highestOneBit(l)", v -> Long.highestOneBit(v.l));
        show("Long.intValue()", v -> Long.valueOf(v.l).intValue());
        show("Long.longValue()", v -> Long.valueOf(v.l).longValue());
        show("Long.lowestOneBit(l)", v -> Long.lowestOneBit(v.l));
        show("Long.max(l, m)", v -> Long.max(v.l, v.m));
        show("Long.min(l, m)", v -> Long.min(v.l, v.m));
        show("Long.numberOfLeadingZeros(l)", v -> Long.numberOfLeadingZeros(v.l));
        show("Long.numberOfTrailingZeros(l)", v -> Long.numberOfTrailingZeros(v.l));
        show("Long.parseLong(chars(), i, j, k)", v -> Long.parseLong(v.chars(), v.i, v.j, v.k));
        show("Long.parseLong(s)", v -> Long.parseLong(v.s));
        show("Long.parseLong(s, i)", v -> Long.parseLong(v.s, v.i));
        show("Long.parseUnsignedLong(chars(), i, j, k)", v -> Long.parseUnsignedLong(v.chars(), v.i, v.j, v.k));
        show("Long.parseUnsignedLong(s)", v -> Long.parseUnsignedLong(v.s));
        show("Long.parseUnsignedLong(s, i)", v -> Long.parseUnsignedLong(v.s, v.i));
        show("Long.remainderUnsigned(l, m)", v -> Long.remainderUnsigned(v.l, v.m));
        show("Long.reverse(l)", v -> Long.reverse(v.l));
        show("Long.reverseBytes(l)", v -> Long.reverseBytes(v.l));
        show("Long.rotateLeft(l, i)", v -> Long.rotateLeft(v.l, v.i));
        show("Long.rotateRight(l, i)", v -> Long.rotateRight(v.l, v.i));
        show("Long.shortValue()", v -> Long.valueOf(v.l).shortValue());
        show("Long.signum(l)", v -> Long.signum(v.l));
        show("Long.sum(l, m)", v -> Long.sum(v.l, v.m));
        show("Long.toBinaryString(l)", v -> Long.toBinaryString(v.l));
        show("Long.toHexString(l)", v -> Long.toHexString(v.l));
        show("Long.toOctalString(l)", v -> Long.toOctalString(v.l));
        show("Long.toString()", v -> Long.valueOf(v.l).toString());
        show("Long.toString(l)", v -> Long.toString(v.l));
        show("Long.toString(l, i)", v -> Long.toString(v.l, v.i));
        show("Long.toUnsignedString(l)", v -> Long.toUnsignedString(v.l));
        show("Long.toUnsignedString(l, i)", v -> Long.toUnsignedString(v.l, v.i));
        show("Long.valueOf(l)", v -> Long.valueOf(v.l));
        show("Long.valueOf(s)", v -> Long.valueOf(v.s));
        show("Long.valueOf(s, i)", v -> Long.valueOf(v.s, v.i));
        show("new Long(l)", v -> new Long(v.l));
        show("new Long(s)", v -> new Long(v.s));
    }

    static void checkFloat() {
        show("Float.byteValue()", v -> Float.valueOf((float) v.d).byteValue());
        show("Float.compare((float) d, (float) e)", v -> Float.compare((float) v.d, (float) v.e));
        show("Float.compareTo(Float.valueOf(1f))", v -> Float.valueOf((float) v.d).compareTo(Float.valueOf(1f)));
        show("Float.doubleValue()", v -> Float.valueOf((float) v.d).doubleValue());
        show("Float.equals((Object) t)", v -> Float.valueOf((float) v.d).equals((Object) v.t));
        show("Float.float16ToFloat((short) l)", v -> Float.float16ToFloat((short) v.l));
        show("Float.floatToFloat16((float) d)", v -> Float.floatToFloat16((float) v.d));
        show("Float.floatToIntBits((float) d)", v -> Float.floatToIntBits((float) v.d));
        show("Float.floatToRawIntBits((float) d)", v -> Float.floatToRawIntBits((float) v.d));
        show("Float.floatValue()", v -> Float.valueOf((float) v.d).floatValue());
        show("Float.hashCode((float) d)", v -> Float.hashCode((float) v.d));
        show("Float.hashCode()", v -> Float.valueOf((float) v.d).hashCode());
        show("Float.intBitsToFloat(i)", v -> Float.intBitsToFloat(v.i));
        show("Float.intValue()", v -> Float.valueOf((float) v.d).intValue());
        show("Float.isFinite((float) d)", v -> Float.isFinite((float) v.d));
        show("Float.isInfinite((float) d)", v -> Float.isInfinite((float) v.d));
        show("Float.isInfinite()", v -> Float.valueOf((float) v.d).isInfinite());
        show("Float.isNaN((float) d)", v -> Float.isNaN((float) v.d));
        show("Float.isNaN()", v -> Float.valueOf((float) v.d).isNaN());
        show("Float.longValue()", v -> Float.valueOf((float) v.d).longValue());
        show("Float.max((float) d, (float) e)", v -> Float.max((float) v.d, (float) v.e));
        show("Float.min((float) d, (float) e)", v -> Float.min((float) v.d, (float) v.e));
        show("Float.parseFloat(s)", v -> Float.parseFloat(v.s));
        show("Float.shortValue()", v -> Float.valueOf((float) v.d).shortValue());
        show("Float.sum((float) d, (float) e)", v -> Float.sum((float) v.d, (float) v.e));
        show("Float.toHexString((float) d)", v -> Float.toHexString((float) v.d));
        show("Float.toString((float) d)", v -> Float.toString((float) v.d));
        show("Float.toString()", v -> Float.valueOf((float) v.d).toString());
        show("Float.valueOf((float) d)", v -> Float.valueOf((float) v.d));
        show("Float.valueOf(s)", v -> Float.valueOf(v.s));
        show("new Float((float) d)", v -> new Float((float) v.d));
        show("new Float(d)", v -> new Float(v.d));
        show("new Float(s)", v -> new Float(v.s));
    }

    static void checkDouble() {
        show("Double.byteValue()", v -> Double.valueOf(v.d).byteValue());
        show("Double.compare(d, e)", v -> Double.compare(v.d, v.e));
        show("Double.compareTo(Double.valueOf(e))", v -> Double.valueOf(v.d).compareTo(Double.valueOf(v.e)));
        show("Double.doubleToLongBits(d)", v -> Double.doubleToLongBits(v.d));
        show("Double.doubleToRawLongBits(d)", v -> Double.doubleToRawLongBits(v.d));
        show("Double.doubleValue()", v -> Double.valueOf(v.d).doubleValue());
        show("Double.equals((Object) t)", v -> Double.valueOf(v.d).equals((Object) v.t));
        show("Double.floatValue()", v -> Double.valueOf(v.d).floatValue());
        show("Double.hashCode()", v -> Double.valueOf(v.d).hashCode());
        show("Double.hashCode(d)", v -> Double.hashCode(v.d));
        show("Double.intValue()", v -> Double.valueOf(v.d).intValue());
        show("Double.isFinite(d)", v -> Double.isFinite(v.d));
        show("Double.isInfinite()", v -> Double.valueOf(v.d).isInfinite());
        show("Double.isInfinite(d)", v -> Double.isInfinite(v.d));
        show("Double.isNaN()", v -> Double.valueOf(v.d).isNaN());
        show("Double.isNaN(d)", v -> Double.isNaN(v.d));
        show("Double.longBitsToDouble(l)", v -> Double.longBitsToDouble(v.l));
        show("Double.longValue()", v -> Double.valueOf(v.d).longValue());
        show("Double.max(d, e)", v -> Double.max(v.d, v.e));
        show("Double.min(d, e)", v -> Double.min(v.d, v.e));
        show("Double.parseDouble(s)", v -> Double.parseDouble(v.s));
        show("Double.shortValue()", v -> Double.valueOf(v.d).shortValue());
        show("Double.sum(d, e)", v -> Double.sum(v.d, v.e));
        show("Double.toHexString(d)", v -> Double.toHexString(v.d));
        show("Double.toString()", v -> Double.valueOf(v.d).toString());
        show("Double.toString(d)", v -> Double.toString(v.d));
        show("Double.valueOf(d)", v -> Double.valueOf(v.d));
        show("Double.valueOf(s)", v -> Double.valueOf(v.s));
        show("new Double(d)", v -> new Double(v.d));
        show("new Double(s)", v -> new Double(v.s));
    }

    static void checkCharacter() {
        show("Character.charCount(i)", v -> Character.charCount(v.i));
        show("Character.charValue()", v -> Character.valueOf(v.c).charValue());
        show("Character.codePointAt(chars(), i)", v -> Character.codePointAt(v.chars(), v.i));
        show("Character.codePointAt(s.toCharArray(), i)", v -> Character.codePointAt(v.s.toCharArray(), v.i));
        show("Character.codePointAt(s.toCharArray(), i, j)", v -> Character.codePointAt(v.s.toCharArray(), v.i, v.j));
        show("Character.codePointBefore(chars(), i)", v -> Character.codePointBefore(v.chars(), v.i));
        show("Character.codePointBefore(s.toCharArray(), i)", v -> Character.codePointBefore(v.s.toCharArray(), v.i));
        show("Character.codePointBefore(s.toCharArray(), i, j)", v -> Character.codePointBefore(v.s.toCharArray(), v.i, v.j));
        show("Character.codePointCount(chars(), i, j)", v -> Character.codePointCount(v.chars(), v.i, v.j));
        show("Character.codePointCount(s.toCharArray(), i, j)", v -> Character.codePointCount(v.s.toCharArray(), v.i, v.j));
        show("Character.compare(c, '\\udc00')", v -> Character.compare(v.c, '\udc00'));
        show("Character.compareTo(Character.valueOf('b'))", v -> Character.valueOf(v.c).compareTo(Character.valueOf('b')));
        show("Character.digit(c, i)", v -> Character.digit(v.c, v.i));
        show("Character.digit(i, j)", v -> Character.digit(v.i, v.j));
        show("Character.equals((Object) t)", v -> Character.valueOf(v.c).equals((Object) v.t));
        show("Character.forDigit(i, j)", v -> Character.forDigit(v.i, v.j));
        show("Character.getDirectionality(c)", v -> Character.getDirectionality(v.c));
        show("Character.getDirectionality(i)", v -> Character.getDirectionality(v.i));
        show("Character.getNumericValue(c)", v -> Character.getNumericValue(v.c));
        show("Character.getNumericValue(i)", v -> Character.getNumericValue(v.i));
        show("Character.getType(c)", v -> Character.getType(v.c));
        show("Character.getType(i)", v -> Character.getType(v.i));
        show("Character.hashCode()", v -> Character.valueOf(v.c).hashCode());
        show("Character.hashCode(c)", v -> Character.hashCode(v.c));
        show("Character.highSurrogate(i)", v -> Character.highSurrogate(v.i));
        show("Character.isAlphabetic(i)", v -> Character.isAlphabetic(v.i));
        show("Character.isBmpCodePoint(i)", v -> Character.isBmpCodePoint(v.i));
        show("Character.isDefined(c)", v -> Character.isDefined(v.c));
        show("Character.isDefined(i)", v -> Character.isDefined(v.i));
        show("Character.isDigit(c)", v -> Character.isDigit(v.c));
        show("Character.isDigit(i)", v -> Character.isDigit(v.i));
        show("Character.isEmoji(i)", v -> Character.isEmoji(v.i));
        show("Character.isEmojiComponent(i)", v -> Character.isEmojiComponent(v.i));
        show("Character.isEmojiModifier(i)", v -> Character.isEmojiModifier(v.i));
        show("Character.isEmojiModifierBase(i)", v -> Character.isEmojiModifierBase(v.i));
        show("Character.isEmojiPresentation(i)", v -> Character.isEmojiPresentation(v.i));
        show("Character.isExtendedPictographic(i)", v -> Character.isExtendedPictographic(v.i));
        show("Character.isHighSurrogate(c)", v -> Character.isHighSurrogate(v.c));
        show("Character.isISOControl(c)", v -> Character.isISOControl(v.c));
        show("Character.isISOControl(i)", v -> Character.isISOControl(v.i));
        show("Character.isIdentifierIgnorable(c)", v -> Character.isIdentifierIgnorable(v.c));
        show("Character.isIdentifierIgnorable(i)", v -> Character.isIdentifierIgnorable(v.i));
        show("Character.isIdeographic(i)", v -> Character.isIdeographic(v.i));
        show("Character.isJavaIdentifierPart(c)", v -> Character.isJavaIdentifierPart(v.c));
        show("Character.isJavaIdentifierPart(i)", v -> Character.isJavaIdentifierPart(v.i));
        show("Character.isJavaIdentifierStart(c)", v -> Character.isJavaIdentifierStart(v.c));
        show("Character.isJavaIdentifierStart(i)", v -> Character.isJavaIdentifierStart(v.i));
        show("Character.isJavaLetter(c)", v -> Character.isJavaLetter(v.c));
        show("Character.isJavaLetterOrDigit(c)", v -> Character.isJavaLetterOrDigit(v.c));
        show("Character.isLetter(c)", v -> Character.isLetter(v.c));
        show("Character.isLetter(i)", v -> Character.isLetter(v.i));
        show("Character.isLetterOrDigit(c)", v -> Character.isLetterOrDigit(v.c));
        show("Character.isLetterOrDigit(i)", v -> Character.isLetterOrDigit(v.i));
        show("Character.isLowSurrogate(c)", v -> Character.isLowSurrogate(v.c));
        show("Character.isLowerCase(c)", v -> Character.isLowerCase(v.c));
        show("Character.isLowerCase(i)", v -> Character.isLowerCase(v.i));
        show("Character.isMirrored(c)", v -> Character.isMirrored(v.c));
        show("Character.isMirrored(i)", v -> Character.isMirrored(v.i));
        show("Character.isSpace(c)", v -> Character.isSpace(v.c));
        show("Character.isSpaceChar(c)", v -> Character.isSpaceChar(v.c));
        show("Character.isSpaceChar(i)", v -> Character.isSpaceChar(v.i));
        show("Character.isSupplementaryCodePoint(i)", v -> Character.isSupplementaryCodePoint(v.i));
        show("Character.isSurrogate(c)", v -> Character.isSurrogate(v.c));
        show("Character.isSurrogatePair(c, '\\udc00')", v -> Character.isSurrogatePair(v.c, '\udc00'));
        show("Character.isTitleCase(c)", v -> Character.isTitleCase(v.c));
        show("Character.isTitleCase(i)", v -> Character.isTitleCase(v.i));
        show("Character.isUnicodeIdentifierPart(c)", v -> Character.isUnicodeIdentifierPart(v.c));
        show("Character.isUnicodeIdentifierPart(i)", v -> Character.isUnicodeIdentifierPart(v.i));
        show("Character.isUnicodeIdentifierStart(c)", v -> Character.isUnicodeIdentifierStart(v.c));
        show("Character.isUnicodeIdentifierStart(i)", v -> Character.isUnicodeIdentifierStart(v.i));
        show("Character.isUpperCase(c)", v -> Character.isUpperCase(v.c));
        show("Character.isUpperCase(i)", v -> Character.isUpperCase(v.i));
        show("Character.isValidCodePoint(i)", v -> Character.isValidCodePoint(v.i));
        show("Character.isWhitespace(c)", v -> Character.isWhitespace(v.c));
        show("Character.isWhitespace(i)", v -> Character.isWhitespace(v.i));
        show("Character.lowSurrogate(i)", v -> Character.lowSurrogate(v.i));
        show("Character.offsetByCodePoints(chars(), i, j)", v -> Character.offsetByCodePoints(v.chars(), v.i, v.j));
        show("Character.offsetByCodePoints(s.toCharArray(), i, j, k, j)", v -> Character.offsetByCodePoints(v.s.toCharArray(), v.i, v.j, v.k, v.j));
        show("Character.reverseBytes(c)", v -> Character.reverseBytes(v.c));
        show("Character.toChars(i)", v -> Character.toChars(v.i));
        show("Character.toChars(i, s.toCharArray(), j)", v -> Character.toChars(v.i, v.s.toCharArray(), v.j));
        show("Character.toCodePoint(c, '\\udc00')", v -> Character.toCodePoint(v.c, '\udc00'));
        show("Character.toLowerCase(c)", v -> Character.toLowerCase(v.c));
        show("Character.toLowerCase(i)", v -> Character.toLowerCase(v.i));
        show("Character.toString()", v -> Character.valueOf(v.c).toString());
        show("Character.toString(c)", v -> Character.toString(v.c));
        show("Character.toString(i)", v -> Character.toString(v.i));
        show("Character.toTitleCase(c)", v -> Character.toTitleCase(v.c));
        show("Character.toTitleCase(i)", v -> Character.toTitleCase(v.i));
        show("Character.toUpperCase(c)", v -> Character.toUpperCase(v.c));
        show("Character.toUpperCase(i)", v -> Character.toUpperCase(v.i));
        show("Character.valueOf(c)", v -> Character.valueOf(v.c));
        show("new Character(c)", v -> new Character(v.c));
    }

    public static void main(String[] args) {
        checkBoolean();
        checkByte();
        checkShort();
        checkInteger();
        checkLong();
        checkFloat();
        checkDouble();
        checkCharacter();
    }
}
