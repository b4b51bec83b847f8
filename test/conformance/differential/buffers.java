import java.io.*;
import java.nio.*;
import java.nio.charset.*;
import java.util.*;

/** Applies random operations to buffers of every kind, and to their views and slices. */
public class Main {
    interface Action {
        Object run() throws Exception;
    }

    interface Step {
        void run() throws Exception;
    }

    static String attempt(Action action) {
        try {
            Object result = action.run();
            return escape(result instanceof byte[] bytes ? Arrays.toString(bytes) : String.valueOf(result));
        } catch (NullPointerException e) {
            return "NullPointerException";
        } catch (Exception | CoderMalfunctionError e) {
            return escape(e.toString());
        }
    }

    static String done(Step step) throws Exception {
        step.run();
        return "done";
    }

    static String escape(String text) {
        StringBuilder result = new StringBuilder();
        for (char c : text.toCharArray()) result.append(c >= 32 && c < 127 ? "" + c : "<" + Integer.toHexString(c) + ">");
        return result.toString();
    }

    static long state;

    static int below(int bound) {
        state = state * 6364136223846793005L + 1442695040888963407L;
        return (int) ((state >>> 33) % bound);
    }

    static int index() {
        return below(10) == 0 ? below(40) - 3 : below(5);
    }

    static void tryBytes(ByteBuffer start) {
        List<ByteBuffer> buffers = new ArrayList<>(List.of(start, ByteBuffer.allocate(6)));
        for (int step = 0; step < 12; step++) {
            ByteBuffer b = buffers.get(below(buffers.size()));
            ByteBuffer other = buffers.get(below(buffers.size()));
            byte value = (byte) ((below(5) - 2) * 97);
            byte[] array = new byte[below(6)];
            for (int n = 0; n < array.length; n++) array[n] = (byte) ((below(5) - 2) * 97);
            int i = index(), j = index(), k = index(), operation = below(59);
            String before = describe(b);
            String result = attempt(() -> {
                Object made = switch (operation) {
                    case 0 -> b.get();
                    case 1 -> b.get(i);
                    case 2 -> b.put(value);
                    case 3 -> b.put(i, value);
                    case 4 -> b.get(array);
                    case 5 -> b.get(array, i, j);
                    case 6 -> b.get(i, array);
                    case 7 -> b.get(i, array, j, k);
                    case 8 -> b.put(array);
                    case 9 -> b.put(array, i, j);
                    case 10 -> b.put(i, array);
                    case 11 -> b.put(i, array, j, k);
                    case 12 -> b.put(other);
                    case 13 -> b.put(i, other, j, k);
                    case 14 -> b.position(i);
                    case 15 -> b.limit(i + j + k);
                    case 16 -> b.mark();
                    case 17 -> b.reset();
                    case 18 -> b.clear();
                    case 19 -> b.clear().position(i);
                    case 20 -> b.flip();
                    case 21 -> b.rewind();
                    case 22 -> b.compact();
                    case 23 -> b.slice();
                    case 24 -> b.slice(i, j);
                    case 25 -> b.duplicate();
                    case 26 -> b.asReadOnlyBuffer();
                    case 27 -> b.hasArray() + " " + b.isDirect() + " " + b.order() + " " + b.hasRemaining();
                    case 28 -> b.arrayOffset() + " " + b.array().length;
                    case 29 -> b.hashCode();
                    case 30 -> b.equals(other) + " " + b.compareTo(other) + " " + b.mismatch(other);
                    case 31 -> ByteBuffer.wrap(array, i, j);
                    case 32 -> ByteBuffer.allocate(i);
                    case 33 -> b.order(ByteOrder.LITTLE_ENDIAN);
                    case 34 -> b.isDirect() ? "" : b.alignedSlice(i).capacity() + " " + b.alignmentOffset(j, k);
                    case 35 -> b.getChar();
                    case 36 -> b.getChar(i);
                    case 37 -> b.putChar((char) (value * 259));
                    case 38 -> b.putChar(i, (char) (value * 259));
                    case 39 -> b.getShort();
                    case 40 -> b.getShort(i);
                    case 41 -> b.putShort((short) (value * 259));
                    case 42 -> b.putShort(i, (short) (value * 259));
                    case 43 -> b.getInt();
                    case 44 -> b.getInt(i);
                    case 45 -> b.putInt((value * 259));
                    case 46 -> b.putInt(i, (value * 259));
                    case 47 -> b.getLong();
                    case 48 -> b.getLong(i);
                    case 49 -> b.putLong((value * 259));
                    case 50 -> b.putLong(i, (value * 259));
                    case 51 -> b.getFloat();
                    case 52 -> b.getFloat(i);
                    case 53 -> b.putFloat((value * 259));
                    case 54 -> b.putFloat(i, (value * 259));
                    case 55 -> b.getDouble();
                    case 56 -> b.getDouble(i);
                    case 57 -> b.putDouble((value * 259));
                    default -> b.putDouble(i, (value * 259));
                };
                if (!(made instanceof ByteBuffer buffer)) return made;
                if (buffer != b) buffers.add(buffer);
                return describe(buffer);
            });
            System.out.println(escape("byte " + operation + " " + before + " " + i + " " + j + " " + k + ": " + result + " " + Arrays.toString(array)));
        }
    }

    static void tryChars(CharBuffer start) {
        List<CharBuffer> buffers = new ArrayList<>(List.of(start, CharBuffer.allocate(6)));
        for (int step = 0; step < 12; step++) {
            CharBuffer b = buffers.get(below(buffers.size()));
            CharBuffer other = buffers.get(below(buffers.size()));
            char value = (char) ((below(5) - 2) * 97);
            char[] array = new char[below(6)];
            for (int n = 0; n < array.length; n++) array[n] = (char) ((below(5) - 2) * 97);
            int i = index(), j = index(), k = index(), operation = below(43);
            String before = describe(b);
            String result = attempt(() -> {
                Object made = switch (operation) {
                    case 0 -> b.get();
                    case 1 -> b.get(i);
                    case 2 -> b.put(value);
                    case 3 -> b.put(i, value);
                    case 4 -> b.get(array);
                    case 5 -> b.get(array, i, j);
                    case 6 -> b.get(i, array);
                    case 7 -> b.get(i, array, j, k);
                    case 8 -> b.put(array);
                    case 9 -> b.put(array, i, j);
                    case 10 -> b.put(i, array);
                    case 11 -> b.put(i, array, j, k);
                    case 12 -> b.put(other);
                    case 13 -> b.put(i, other, j, k);
                    case 14 -> b.position(i);
                    case 15 -> b.limit(i + j + k);
                    case 16 -> b.mark();
                    case 17 -> b.reset();
                    case 18 -> b.clear();
                    case 19 -> b.clear().position(i);
                    case 20 -> b.flip();
                    case 21 -> b.rewind();
                    case 22 -> b.compact();
                    case 23 -> b.slice();
                    case 24 -> b.slice(i, j);
                    case 25 -> b.duplicate();
                    case 26 -> b.asReadOnlyBuffer();
                    case 27 -> b.hasArray() + " " + b.isDirect() + " " + b.order() + " " + b.hasRemaining();
                    case 28 -> b.arrayOffset() + " " + b.array().length;
                    case 29 -> b.hashCode();
                    case 30 -> b.equals(other) + " " + b.compareTo(other) + " " + b.mismatch(other);
                    case 31 -> CharBuffer.wrap(array, i, j);
                    case 32 -> CharBuffer.allocate(i);
                    case 33 -> b.put("xyz");
                    case 34 -> b.put("wxyz", i, j);
                    case 35 -> b.append('q').append(null);
                    case 36 -> b.append("wxyz", i, j);
                    case 37 -> b.charAt(i);
                    case 38 -> b.subSequence(i, j);
                    case 39 -> b.length() + " " + b.isEmpty();
                    case 40 -> b.read(other);
                    case 41 -> CharBuffer.wrap("abcdefgh", i, i + j + k);
                    default -> done(() -> b.getChars(i, j, array, k));
                };
                if (!(made instanceof CharBuffer buffer)) return made;
                if (buffer != b) buffers.add(buffer);
                return describe(buffer);
            });
            System.out.println(escape("char " + operation + " " + before + " " + i + " " + j + " " + k + ": " + result + " " + Arrays.toString(array)));
        }
    }

    static void tryShorts(ShortBuffer start) {
        List<ShortBuffer> buffers = new ArrayList<>(List.of(start, ShortBuffer.allocate(6)));
        for (int step = 0; step < 12; step++) {
            ShortBuffer b = buffers.get(below(buffers.size()));
            ShortBuffer other = buffers.get(below(buffers.size()));
            short value = (short) ((below(5) - 2) * 97);
            short[] array = new short[below(6)];
            for (int n = 0; n < array.length; n++) array[n] = (short) ((below(5) - 2) * 97);
            int i = index(), j = index(), k = index(), operation = below(33);
            String before = describe(b);
            String result = attempt(() -> {
                Object made = switch (operation) {
                    case 0 -> b.get();
                    case 1 -> b.get(i);
                    case 2 -> b.put(value);
                    case 3 -> b.put(i, value);
                    case 4 -> b.get(array);
                    case 5 -> b.get(array, i, j);
                    case 6 -> b.get(i, array);
                    case 7 -> b.get(i, array, j, k);
                    case 8 -> b.put(array);
                    case 9 -> b.put(array, i, j);
                    case 10 -> b.put(i, array);
                    case 11 -> b.put(i, array, j, k);
                    case 12 -> b.put(other);
                    case 13 -> b.put(i, other, j, k);
                    case 14 -> b.position(i);
                    case 15 -> b.limit(i + j + k);
                    case 16 -> b.mark();
                    case 17 -> b.reset();
                    case 18 -> b.clear();
                    case 19 -> b.clear().position(i);
                    case 20 -> b.flip();
                    case 21 -> b.rewind();
                    case 22 -> b.compact();
                    case 23 -> b.slice();
                    case 24 -> b.slice(i, j);
                    case 25 -> b.duplicate();
                    case 26 -> b.asReadOnlyBuffer();
                    case 27 -> b.hasArray() + " " + b.isDirect() + " " + b.order() + " " + b.hasRemaining();
                    case 28 -> b.arrayOffset() + " " + b.array().length;
                    case 29 -> b.hashCode();
                    case 30 -> b.equals(other) + " " + b.compareTo(other) + " " + b.mismatch(other);
                    case 31 -> ShortBuffer.wrap(array, i, j);
                    default -> ShortBuffer.allocate(i);
                };
                if (!(made instanceof ShortBuffer buffer)) return made;
                if (buffer != b) buffers.add(buffer);
                return describe(buffer);
            });
            System.out.println(escape("short " + operation + " " + before + " " + i + " " + j + " " + k + ": " + result + " " + Arrays.toString(array)));
        }
    }

    static void tryInts(IntBuffer start) {
        List<IntBuffer> buffers = new ArrayList<>(List.of(start, IntBuffer.allocate(6)));
        for (int step = 0; step < 12; step++) {
            IntBuffer b = buffers.get(below(buffers.size()));
            IntBuffer other = buffers.get(below(buffers.size()));
            int value = (int) ((below(5) - 2) * 97);
            int[] array = new int[below(6)];
            for (int n = 0; n < array.length; n++) array[n] = (int) ((below(5) - 2) * 97);
            int i = index(), j = index(), k = index(), operation = below(33);
            String before = describe(b);
            String result = attempt(() -> {
                Object made = switch (operation) {
                    case 0 -> b.get();
                    case 1 -> b.get(i);
                    case 2 -> b.put(value);
                    case 3 -> b.put(i, value);
                    case 4 -> b.get(array);
                    case 5 -> b.get(array, i, j);
                    case 6 -> b.get(i, array);
                    case 7 -> b.get(i, array, j, k);
                    case 8 -> b.put(array);
                    case 9 -> b.put(array, i, j);
                    case 10 -> b.put(i, array);
                    case 11 -> b.put(i, array, j, k);
                    case 12 -> b.put(other);
                    case 13 -> b.put(i, other, j, k);
                    case 14 -> b.position(i);
                    case 15 -> b.limit(i + j + k);
                    case 16 -> b.mark();
                    case 17 -> b.reset();
                    case 18 -> b.clear();
                    case 19 -> b.clear().position(i);
                    case 20 -> b.flip();
                    case 21 -> b.rewind();
                    case 22 -> b.compact();
                    case 23 -> b.slice();
                    case 24 -> b.slice(i, j);
                    case 25 -> b.duplicate();
                    case 26 -> b.asReadOnlyBuffer();
                    case 27 -> b.hasArray() + " " + b.isDirect() + " " + b.order() + " " + b.hasRemaining();
                    case 28 -> b.arrayOffset() + " " + b.array().length;
                    case 29 -> b.hashCode();
                    case 30 -> b.equals(other) + " " + b.compareTo(other) + " " + b.mismatch(other);
                    case 31 -> IntBuffer.wrap(array, i, j);
                    default -> IntBuffer.allocate(i);
                };
                if (!(made instanceof IntBuffer buffer)) return made;
                if (buffer != b) buffers.add(buffer);
                return describe(buffer);
            });
            System.out.println(escape("int " + operation + " " + before + " " + i + " " + j + " " + k + ": " + result + " " + Arrays.toString(array)));
        }
    }

    static void tryLongs(LongBuffer start) {
        List<LongBuffer> buffers = new ArrayList<>(List.of(start, LongBuffer.allocate(6)));
        for (int step = 0; step < 12; step++) {
            LongBuffer b = buffers.get(below(buffers.size()));
            LongBuffer other = buffers.get(below(buffers.size()));
            long value = (below(5) - 2) * 0x123456789L;
            long[] array = new long[below(6)];
            for (int n = 0; n < array.length; n++) array[n] = (below(5) - 2) * 0x123456789L;
            int i = index(), j = index(), k = index(), operation = below(33);
            String before = describe(b);
            String result = attempt(() -> {
                Object made = switch (operation) {
                    case 0 -> b.get();
                    case 1 -> b.get(i);
                    case 2 -> b.put(value);
                    case 3 -> b.put(i, value);
                    case 4 -> b.get(array);
                    case 5 -> b.get(array, i, j);
                    case 6 -> b.get(i, array);
                    case 7 -> b.get(i, array, j, k);
                    case 8 -> b.put(array);
                    case 9 -> b.put(array, i, j);
                    case 10 -> b.put(i, array);
                    case 11 -> b.put(i, array, j, k);
                    case 12 -> b.put(other);
                    case 13 -> b.put(i, other, j, k);
                    case 14 -> b.position(i);
                    case 15 -> b.limit(i + j + k);
                    case 16 -> b.mark();
                    case 17 -> b.reset();
                    case 18 -> b.clear();
                    case 19 -> b.clear().position(i);
                    case 20 -> b.flip();
                    case 21 -> b.rewind();
                    case 22 -> b.compact();
                    case 23 -> b.slice();
                    case 24 -> b.slice(i, j);
                    case 25 -> b.duplicate();
                    case 26 -> b.asReadOnlyBuffer();
                    case 27 -> b.hasArray() + " " + b.isDirect() + " " + b.order() + " " + b.hasRemaining();
                    case 28 -> b.arrayOffset() + " " + b.array().length;
                    case 29 -> b.hashCode();
                    case 30 -> b.equals(other) + " " + b.compareTo(other) + " " + b.mismatch(other);
                    case 31 -> LongBuffer.wrap(array, i, j);
                    default -> LongBuffer.allocate(i);
                };
                if (!(made instanceof LongBuffer buffer)) return made;
                if (buffer != b) buffers.add(buffer);
                return describe(buffer);
            });
            System.out.println(escape("long " + operation + " " + before + " " + i + " " + j + " " + k + ": " + result + " " + Arrays.toString(array)));
        }
    }

    static void tryFloats(FloatBuffer start) {
        List<FloatBuffer> buffers = new ArrayList<>(List.of(start, FloatBuffer.allocate(6)));
        for (int step = 0; step < 12; step++) {
            FloatBuffer b = buffers.get(below(buffers.size()));
            FloatBuffer other = buffers.get(below(buffers.size()));
            float value = FLOATS[below(FLOATS.length)];
            float[] array = new float[below(6)];
            for (int n = 0; n < array.length; n++) array[n] = FLOATS[below(FLOATS.length)];
            int i = index(), j = index(), k = index(), operation = below(33);
            String before = describe(b);
            String result = attempt(() -> {
                Object made = switch (operation) {
                    case 0 -> b.get();
                    case 1 -> b.get(i);
                    case 2 -> b.put(value);
                    case 3 -> b.put(i, value);
                    case 4 -> b.get(array);
                    case 5 -> b.get(array, i, j);
                    case 6 -> b.get(i, array);
                    case 7 -> b.get(i, array, j, k);
                    case 8 -> b.put(array);
                    case 9 -> b.put(array, i, j);
                    case 10 -> b.put(i, array);
                    case 11 -> b.put(i, array, j, k);
                    case 12 -> b.put(other);
                    case 13 -> b.put(i, other, j, k);
                    case 14 -> b.position(i);
                    case 15 -> b.limit(i + j + k);
                    case 16 -> b.mark();
                    case 17 -> b.reset();
                    case 18 -> b.clear();
                    case 19 -> b.clear().position(i);
                    case 20 -> b.flip();
                    case 21 -> b.rewind();
                    case 22 -> b.compact();
                    case 23 -> b.slice();
                    case 24 -> b.slice(i, j);
                    case 25 -> b.duplicate();
                    case 26 -> b.asReadOnlyBuffer();
                    case 27 -> b.hasArray() + " " + b.isDirect() + " " + b.order() + " " + b.hasRemaining();
                    case 28 -> b.arrayOffset() + " " + b.array().length;
                    case 29 -> b.hashCode();
                    case 30 -> b.equals(other) + " " + b.compareTo(other) + " " + b.mismatch(other);
                    case 31 -> FloatBuffer.wrap(array, i, j);
                    default -> FloatBuffer.allocate(i);
                };
                if (!(made instanceof FloatBuffer buffer)) return made;
                if (buffer != b) buffers.add(buffer);
                return describe(buffer);
            });
            System.out.println(escape("float " + operation + " " + before + " " + i + " " + j + " " + k + ": " + result + " " + Arrays.toString(array)));
        }
    }

    static void tryDoubles(DoubleBuffer start) {
        List<DoubleBuffer> buffers = new ArrayList<>(List.of(start, DoubleBuffer.allocate(6)));
        for (int step = 0; step < 12; step++) {
            DoubleBuffer b = buffers.get(below(buffers.size()));
            DoubleBuffer other = buffers.get(below(buffers.size()));
            double value = FLOATS[below(FLOATS.length)];
            double[] array = new double[below(6)];
            for (int n = 0; n < array.length; n++) array[n] = FLOATS[below(FLOATS.length)];
            int i = index(), j = index(), k = index(), operation = below(33);
            String before = describe(b);
            String result = attempt(() -> {
                Object made = switch (operation) {
                    case 0 -> b.get();
                    case 1 -> b.get(i);
                    case 2 -> b.put(value);
                    case 3 -> b.put(i, value);
                    case 4 -> b.get(array);
                    case 5 -> b.get(array, i, j);
                    case 6 -> b.get(i, array);
                    case 7 -> b.get(i, array, j, k);
                    case 8 -> b.put(array);
                    case 9 -> b.put(array, i, j);
                    case 10 -> b.put(i, array);
                    case 11 -> b.put(i, array, j, k);
                    case 12 -> b.put(other);
                    case 13 -> b.put(i, other, j, k);
                    case 14 -> b.position(i);
                    case 15 -> b.limit(i + j + k);
                    case 16 -> b.mark();
                    case 17 -> b.reset();
                    case 18 -> b.clear();
                    case 19 -> b.clear().position(i);
                    case 20 -> b.flip();
                    case 21 -> b.rewind();
                    case 22 -> b.compact();
                    case 23 -> b.slice();
                    case 24 -> b.slice(i, j);
                    case 25 -> b.duplicate();
                    case 26 -> b.asReadOnlyBuffer();
                    case 27 -> b.hasArray() + " " + b.isDirect() + " " + b.order() + " " + b.hasRemaining();
                    case 28 -> b.arrayOffset() + " " + b.array().length;
                    case 29 -> b.hashCode();
                    case 30 -> b.equals(other) + " " + b.compareTo(other) + " " + b.mismatch(other);
                    case 31 -> DoubleBuffer.wrap(array, i, j);
                    default -> DoubleBuffer.allocate(i);
                };
                if (!(made instanceof DoubleBuffer buffer)) return made;
                if (buffer != b) buffers.add(buffer);
                return describe(buffer);
            });
            System.out.println(escape("double " + operation + " " + before + " " + i + " " + j + " " + k + ": " + result + " " + Arrays.toString(array)));
        }
    }

    static final float[] FLOATS = {0f, -0f, 1.5f, -3e20f, Float.NaN};

    static String describe(Buffer buffer) {
        return buffer + " " + buffer.position() + "/" + buffer.limit() + "/" + buffer.capacity();
    }

    public static void main(String[] args) {
        state = Long.parseLong(args[0]);
        for (int round = Integer.parseInt(args[1]); round > 0; round--) {
            ByteBuffer bytes = below(4) == 0 ? ByteBuffer.allocateDirect(below(50)) : ByteBuffer.allocate(below(50));
            if (below(2) == 0) bytes.order(ByteOrder.LITTLE_ENDIAN);
            bytes.position(Math.min(below(3), bytes.limit()));
            switch (below(9)) {
                case 0 -> tryChars(bytes.asCharBuffer());
                case 1 -> tryShorts(bytes.asShortBuffer());
                case 2 -> tryInts(bytes.asIntBuffer());
                case 3 -> tryLongs(bytes.asLongBuffer());
                case 4 -> tryFloats(bytes.asFloatBuffer());
                case 5 -> tryDoubles(bytes.asDoubleBuffer());
                default -> tryBytes(bytes);
            }
            System.out.println("left " + bytes.clear().hashCode());
        }
    }
}
