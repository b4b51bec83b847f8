import java.io.IOException;
import java.nio.*;
import java.util.Arrays;

/** Each member of each kind of buffer, once. The differential case tries their edges. */
public class Main {
    static void bytes() {
        byte[] source = {65, 66, 67};
        ByteBuffer b = ByteBuffer.allocate(16).put(source[2]).put(source).put(source, 1, 2).put(ByteBuffer.wrap(source, 1, 1));
        b.put(7, source[0]).put(8, source).put(11, source, 2, 1).put(12, ByteBuffer.wrap(source), 1, 2).rewind();
        byte[] first = new byte[3], second = new byte[3], third = new byte[3];
        b.get(first).get(second, 1, 2).get(10, third).get(13, third, 0, 1);
        System.out.println("bytes: " + Arrays.toString(first) + Arrays.toString(second) + Arrays.toString(third) + b.get() + b.get(7));
        System.out.println("byte state: " + b.order() + b.slice().arrayOffset() + " " + b.hashCode() + b.equals(b.asReadOnlyBuffer()) + b.compact().position());
    }

    static void chars() {
        char[] source = {65, 66, 67};
        CharBuffer b = CharBuffer.allocate(16).put(source[2]).put(source).put(source, 1, 2).put(CharBuffer.wrap(source, 1, 1));
        b.put(7, source[0]).put(8, source).put(11, source, 2, 1).put(12, CharBuffer.wrap(source), 1, 2).rewind();
        char[] first = new char[3], second = new char[3], third = new char[3];
        b.get(first).get(second, 1, 2).get(10, third).get(13, third, 0, 1);
        System.out.println("chars: " + Arrays.toString(first) + Arrays.toString(second) + Arrays.toString(third) + b.get() + b.get(7));
        System.out.println("char state: " + b.order() + b.slice().arrayOffset() + " " + b.hashCode() + b.equals(b.asReadOnlyBuffer()) + b.compact().position());
    }

    static void shorts() {
        short[] source = {65, 66, 67};
        ShortBuffer b = ShortBuffer.allocate(16).put(source[2]).put(source).put(source, 1, 2).put(ShortBuffer.wrap(source, 1, 1));
        b.put(7, source[0]).put(8, source).put(11, source, 2, 1).put(12, ShortBuffer.wrap(source), 1, 2).rewind();
        short[] first = new short[3], second = new short[3], third = new short[3];
        b.get(first).get(second, 1, 2).get(10, third).get(13, third, 0, 1);
        System.out.println("shorts: " + Arrays.toString(first) + Arrays.toString(second) + Arrays.toString(third) + b.get() + b.get(7));
        System.out.println("short state: " + b.order() + b.slice().arrayOffset() + " " + b.hashCode() + b.equals(b.asReadOnlyBuffer()) + b.compact().position());
    }

    static void ints() {
        int[] source = {65, 66, 67};
        IntBuffer b = IntBuffer.allocate(16).put(source[2]).put(source).put(source, 1, 2).put(IntBuffer.wrap(source, 1, 1));
        b.put(7, source[0]).put(8, source).put(11, source, 2, 1).put(12, IntBuffer.wrap(source), 1, 2).rewind();
        int[] first = new int[3], second = new int[3], third = new int[3];
        b.get(first).get(second, 1, 2).get(10, third).get(13, third, 0, 1);
        System.out.println("ints: " + Arrays.toString(first) + Arrays.toString(second) + Arrays.toString(third) + b.get() + b.get(7));
        System.out.println("int state: " + b.order() + b.slice().arrayOffset() + " " + b.hashCode() + b.equals(b.asReadOnlyBuffer()) + b.compact().position());
    }

    static void longs() {
        long[] source = {65, 66, 67};
        LongBuffer b = LongBuffer.allocate(16).put(source[2]).put(source).put(source, 1, 2).put(LongBuffer.wrap(source, 1, 1));
        b.put(7, source[0]).put(8, source).put(11, source, 2, 1).put(12, LongBuffer.wrap(source), 1, 2).rewind();
        long[] first = new long[3], second = new long[3], third = new long[3];
        b.get(first).get(second, 1, 2).get(10, third).get(13, third, 0, 1);
        System.out.println("longs: " + Arrays.toString(first) + Arrays.toString(second) + Arrays.toString(third) + b.get() + b.get(7));
        System.out.println("long state: " + b.order() + b.slice().arrayOffset() + " " + b.hashCode() + b.equals(b.asReadOnlyBuffer()) + b.compact().position());
    }

    static void floats() {
        float[] source = {65, 66, 67};
        FloatBuffer b = FloatBuffer.allocate(16).put(source[2]).put(source).put(source, 1, 2).put(FloatBuffer.wrap(source, 1, 1));
        b.put(7, source[0]).put(8, source).put(11, source, 2, 1).put(12, FloatBuffer.wrap(source), 1, 2).rewind();
        float[] first = new float[3], second = new float[3], third = new float[3];
        b.get(first).get(second, 1, 2).get(10, third).get(13, third, 0, 1);
        System.out.println("floats: " + Arrays.toString(first) + Arrays.toString(second) + Arrays.toString(third) + b.get() + b.get(7));
        System.out.println("float state: " + b.order() + b.slice().arrayOffset() + " " + b.hashCode() + b.equals(b.asReadOnlyBuffer()) + b.compact().position());
    }

    static void doubles() {
        double[] source = {65, 66, 67};
        DoubleBuffer b = DoubleBuffer.allocate(16).put(source[2]).put(source).put(source, 1, 2).put(DoubleBuffer.wrap(source, 1, 1));
        b.put(7, source[0]).put(8, source).put(11, source, 2, 1).put(12, DoubleBuffer.wrap(source), 1, 2).rewind();
        double[] first = new double[3], second = new double[3], third = new double[3];
        b.get(first).get(second, 1, 2).get(10, third).get(13, third, 0, 1);
        System.out.println("doubles: " + Arrays.toString(first) + Arrays.toString(second) + Arrays.toString(third) + b.get() + b.get(7));
        System.out.println("double state: " + b.order() + b.slice().arrayOffset() + " " + b.hashCode() + b.equals(b.asReadOnlyBuffer()) + b.compact().position());
    }

    static void views(ByteOrder order) {
        ByteBuffer b = ByteBuffer.allocateDirect(16).order(order);
        b.clear().putChar((char) 0x4142).putChar(8, (char) 0x43).rewind();
        System.out.println(order + " char: " + b.asCharBuffer().get() + " " + b.getChar() + " " + b.getChar(8) + " " + b.get(0));
        b.clear().putShort((short) 0x4142).putShort(8, (short) 0x43).rewind();
        System.out.println(order + " short: " + b.asShortBuffer().get() + " " + b.getShort() + " " + b.getShort(8) + " " + b.get(0));
        b.clear().putInt((int) 0x4142).putInt(8, (int) 0x43).rewind();
        System.out.println(order + " int: " + b.asIntBuffer().get() + " " + b.getInt() + " " + b.getInt(8) + " " + b.get(0));
        b.clear().putLong((long) 0x4142).putLong(8, (long) 0x43).rewind();
        System.out.println(order + " long: " + b.asLongBuffer().get() + " " + b.getLong() + " " + b.getLong(8) + " " + b.get(0));
        b.clear().putFloat((float) 0x4142).putFloat(8, (float) 0x43).rewind();
        System.out.println(order + " float: " + b.asFloatBuffer().get() + " " + b.getFloat() + " " + b.getFloat(8) + " " + b.get(0));
        b.clear().putDouble((double) 0x4142).putDouble(8, (double) 0x43).rewind();
        System.out.println(order + " double: " + b.asDoubleBuffer().get() + " " + b.getDouble() + " " + b.getDouble(8) + " " + b.get(0));
        System.out.println("aligned: " + b.position(1).limit(15).alignedSlice(4) + b.alignmentOffset(5, 4));
    }

    static void text() throws IOException {
        StringBuilder live = new StringBuilder("abcdef");
        CharBuffer view = CharBuffer.wrap(live, 1, 5);
        live.setCharAt(2, 'X');
        CharBuffer copy = CharBuffer.allocate(12).put("12").put("345", 1, 2).append('6').append("789", 0, 1);
        char[] part = new char[2];
        view.getChars(1, 3, part, 0);
        System.out.println("text: " + view.subSequence(1, 3) + view.slice().charAt(3) + view.length() + view.read(copy) + view.isEmpty() + copy.flip() + new String(part));
    }

    public static void main(String[] args) throws IOException {
        bytes();
        chars();
        shorts();
        ints();
        longs();
        floats();
        doubles();
        views(ByteOrder.BIG_ENDIAN);
        views(ByteOrder.LITTLE_ENDIAN);
        text();
    }
}
