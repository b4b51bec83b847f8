import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.TreeSet;

/** Prints a line a charset: its names, its most bytes a character, and what each byte or pair decodes to. */
public class Decodings {
    public static void main(String[] args) {
        for (Charset charset : Charset.availableCharsets().values()) {
            if (!charset.canEncode()) continue;
            int width = (int) charset.newEncoder().maxBytesPerChar();
            var line = new StringBuilder(charset.name());
            for (String alias : new TreeSet<>(charset.aliases())) line.append(' ').append(alias);
            line.append('\t').append(width);
            boolean isWanted = java.util.List.of(args).contains(charset.name());
            for (int first = 0; first < 256; first++) {
                if (append(line, charset, (byte) first) || !isWanted) continue;
                for (int second = 0; second < 256; second++) append(line, charset, (byte) first, (byte) second);
            }
            System.out.println(line);
        }
    }

    static boolean append(StringBuilder line, Charset charset, byte... bytes) {
        try {
            var text = charset.newDecoder().decode(ByteBuffer.wrap(bytes));
            line.append('\t').append(HexFormat.of().formatHex(bytes));
            text.chars().forEach(unit -> line.append(' ').append(unit));
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }
}
