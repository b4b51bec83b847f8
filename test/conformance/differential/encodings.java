import java.io.*;
import java.net.*;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.*;
import java.util.zip.CRC32;

/** Base64, hexadecimal, UUIDs, form encoding, digests and checksums of random data, valid and not. */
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

    static byte[] bytes(int most) {
        byte[] bytes = new byte[below(most + 1)];
        for (int i = 0; i < bytes.length; i++) bytes[i] = (byte) below(256);
        return bytes;
    }

    static void show(Object input, Action action) {
        System.out.println(input + " -> " + attempt(action));
    }

    static void encode() {
        Base64.Encoder[] all = {Base64.getEncoder(), Base64.getUrlEncoder(), Base64.getMimeEncoder(), Base64.getMimeEncoder(below(14), new byte[] {'!'})};
        Base64.Encoder encoder = below(2) == 0 ? all[below(4)] : all[below(4)].withoutPadding();
        byte[] data = bytes(70);
        show("encode", () -> encoder.encodeToString(data).replace("\r\n", "~") + encoder.encode(ByteBuffer.wrap(data)));
        show("encode into", () -> encoder.encode(data, new byte[below(100)]));
        show("encode stream", () -> {
            ByteArrayOutputStream sink = new ByteArrayOutputStream();
            try (OutputStream out = encoder.wrap(sink)) {
                int split = below(data.length + 1);
                out.write(data, 0, split);
                out.write(7);
                out.write(data, split, data.length - split);
            }
            return sink.toString().replace("\r\n", "~");
        });
    }

    static void decode() {
        Base64.Decoder decoder = List.of(Base64.getDecoder(), Base64.getUrlDecoder(), Base64.getMimeDecoder()).get(below(3));
        String text = join(6, "QUJD", "QUJD", "Zm9v", "w", "8g", "+/", "-_", " ", "é") + join(2, "=", "=", "==", "A", " ");
        byte[] data = text.getBytes(StandardCharsets.ISO_8859_1);
        show(text, () -> decoder.decode(text));
        show(text, () -> decoder.decode(data, new byte[40]) + " " + decoder.decode(ByteBuffer.wrap(data)).remaining());
        show(text, () -> decoder.wrap(new ByteArrayInputStream(data)).readAllBytes());
    }

    static void hex() {
        HexFormat plain = HexFormat.ofDelimiter(join(1, ":", ", ")).withPrefix(join(1, "0x", "<")).withSuffix(join(1, ">"));
        HexFormat format = below(2) == 0 ? plain.withUpperCase() : plain.withLowerCase();
        byte[] data = bytes(4);
        StringBuilder text = format.formatHex(new StringBuilder(), data);
        if (below(2) == 0 && !text.isEmpty()) text.setCharAt(below(text.length()), "g0 F".charAt(below(4)));
        text.append(join(1, "", "", "a"));
        long value = state;
        show(format + " " + format.hashCode() + format.equals(plain) + " " + text, () -> format.parseHex(text));
        show("range", () -> format.formatHex(data, below(3), below(5)) + Arrays.toString(format.parseHex(text.toString().toCharArray(), 0, below(6))));
        show("digits", () -> format.toHexDigits(value) + format.toHexDigits((int) value) + format.toHexDigits((char) value)
            + format.toHexDigits((short) value) + format.toHexDigits(new StringBuilder(), (byte) value) + format.toHighHexDigit((int) value)
            + format.toHexDigits(value, below(19) - 1));
        show("from digits", () -> HexFormat.fromHexDigitsToLong(join(9, "fF", "0", "7a", "9")) + " " + HexFormat.fromHexDigits(join(6, "fF", "1", "x")));
    }

    static void uuid() {
        UUID id = new UUID(state & ~0xe000L, state * 31), other = UUID.nameUUIDFromBytes(bytes(9));
        show(id + " " + other, () -> Arrays.asList(id.version(), id.variant(), id.hashCode(), id.compareTo(other), id.equals(UUID.fromString(id.toString()))));
        show("time", () -> id.timestamp() + " " + id.clockSequence() + " " + id.node());
        String text = join(6, "1-", "abcdef012-", "F-", "0-", "x", "-") + "9";
        show(text, () -> UUID.fromString(text));
    }

    static void form() {
        String charset = List.of("UTF-8", "ISO-8859-1", "UTF-16", "US-ASCII", "nope").get(below(5));
        String text = join(6, "a", " ", "+", "*~", "é", "😀", "%41", "%c3%a9", "%", "%f", "/");
        show(charset + " " + text, () -> URLEncoder.encode(text, charset));
        show(charset + " " + text, () -> URLEncoder.encode(URLDecoder.decode(text, charset), StandardCharsets.UTF_8));
    }

    static void digest() {
        String[] names = {"MD2", "MD5", "sha", "SHA-224", "SHA256", "SHA-384", "SHA-512", "SHA-512/224", "SHA-512/256", "SHA3-224", "SHA3-256",
            "SHA3-384", "SHA3-512", "SHAKE128-256", "SHAKE256-512", "SHA-3"};
        String name = names[below(names.length)];
        byte[] data = bytes(300);
        show(name, () -> {
            MessageDigest digest = MessageDigest.getInstance(name);
            digest.update((byte) 1);
            digest.update(ByteBuffer.wrap(data));
            MessageDigest copy = (MessageDigest) digest.clone();
            digest.update(data, below(5) - 1, below(200));
            return copy.toString().trim() + HexFormat.of().formatHex(digest.digest(data)) + Arrays.hashCode(copy.digest())
                + " " + digest.digest(new byte[70], below(9) - 1, below(72)) + " " + digest.getDigestLength();
        });
        show("crc", () -> {
            CRC32 crc = new CRC32();
            crc.update(below(1000));
            if (below(3) == 0) crc.reset();
            crc.update(data);
            crc.update(ByteBuffer.wrap(data));
            crc.update(data, below(5) - 1, below(100));
            return crc.getValue();
        });
    }

    public static void main(String[] args) {
        state = Long.parseLong(args[0]);
        for (int round = Integer.parseInt(args[1]); round > 0; round--) {
            switch (below(6)) {
                case 0 -> encode();
                case 1 -> decode();
                case 2 -> hex();
                case 3 -> uuid();
                case 4 -> form();
                default -> digest();
            }
        }
    }
}
