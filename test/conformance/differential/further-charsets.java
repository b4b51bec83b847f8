import java.io.*;
import java.nio.*;
import java.nio.charset.*;
import java.util.*;

/** Converts random bytes and text in each charset that has a table, and prints a digest a charset. */
class FurtherCharsets {
    static final String WITHOUT_TABLE = "(?i).*2022.*|x-(EUC-TW|IBM(1364|93[03579]|964)|ISCII91|JISAutoDetect|.*_0213|windows-5022.)|CESU-8";

    public static void main(String[] args) throws IOException {
        Random random = new Random(Long.parseLong(args[0]));
        int count = Integer.parseInt(args[1]);
        Collection<Charset> all = Charset.availableCharsets().values();
        for (Charset charset : all) {
            int contained = 0;
            for (Charset other : all) contained = contained * 31 + (charset.contains(other) ? 1 : 0);
            System.out.print(charset + " " + charset.canEncode() + " " + charset.aliases().hashCode() + " " + contained);
            if (charset.name().matches(WITHOUT_TABLE)) {
                System.out.println();
                continue;
            }
            CharsetDecoder decoder = charset.newDecoder();
            CharsetEncoder encoder = charset.newEncoder();
            int[] digests = new int[5];
            for (int i = 0; i < count; i++) {
                byte[] bytes = new byte[random.nextInt(9)];
                random.nextBytes(bytes);
                // Digits in these places make four-byte sequences in GB18030.
                for (int k = 1; i % 4 == 0 && k < bytes.length; k += 2) bytes[k] = (byte) ('0' + random.nextInt(10));
                String decoded = new String(bytes, charset.name());
                String text = decoded + (char) random.nextInt(0x10000) + Character.toString(random.nextInt(0x30000));
                ByteBuffer input = ByteBuffer.wrap(bytes);
                CharBuffer chars = CharBuffer.wrap(text);
                String[] results = {
                    decoded,
                    new BufferedReader(new InputStreamReader(new ByteArrayInputStream(bytes), charset)).readLine() + "",
                    Arrays.toString(text.getBytes(charset)),
                    decoder.reset().decode(input, CharBuffer.allocate(20), true) + " " + input.position(),
                    encoder.reset().encode(chars, ByteBuffer.allocate(80), true) + " " + chars.position(),
                };
                for (int k = 0; k < results.length; k++) digests[k] = digests[k] * 31 + results[k].hashCode();
            }
            System.out.println(" " + new InputStreamReader(System.in, charset).getEncoding() + " " + decoder.averageCharsPerByte()
                + " " + decoder.maxCharsPerByte() + " " + encoder.averageBytesPerChar() + " " + encoder.maxBytesPerChar()
                + " " + Arrays.toString(encoder.replacement()) + " " + Arrays.toString(digests));
        }
    }
}
