import java.lang.Character.UnicodeBlock;
import java.lang.Character.UnicodeScript;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Rewrites the runtime's Unicode tables from what this JDK answers. Run it from the root of the project. */
public class UnicodeTables {
    static final String START = "// Written by scripts/UnicodeTables.java:\n";
    static final String END = "// End of what is written.";

    /** Blocks that Unicode renamed after Java had named them. */
    static final List<String> RENAMED =
        List.of("GREEK AND COPTIC", "CYRILLIC SUPPLEMENT", "COMBINING DIACRITICAL MARKS FOR SYMBOLS");

    public static void main(String[] args) throws Exception {
        write("directionality.ts", directionality());
        write("CharacterUnicodeBlock.ts", blocks());
        write("CharacterUnicodeScript.ts", scripts());
    }

    static void write(String file, String table) throws Exception {
        Path path = Path.of("runtime/java/lang", file);
        String text = Files.readString(path);
        Files.writeString(path, text.substring(0, text.indexOf(START)) + START + table + text.substring(text.indexOf(END)));
    }

    static String directionality() {
        StringBuilder runs = new StringBuilder();
        int start = 0;
        int end = Character.MAX_CODE_POINT + 1;
        for (int c = 1; c <= end; c++) {
            byte current = Character.getDirectionality(start);
            if (c < end && (!Character.isDefined(c) || Character.getDirectionality(c) == current)) continue;
            if (runs.length() - runs.lastIndexOf("\n") > 114) runs.append('\n');
            runs.append(Integer.toString(c - start, 36)).append((char) ('A' + current));
            start = c;
        }
        return "const RUNS = `\n" + runs + "\n`;\n";
    }

    @SuppressWarnings("deprecation")
    static String blocks() {
        Map<UnicodeBlock, int[]> ranges = new LinkedHashMap<>();
        for (int c = 0; c <= Character.MAX_CODE_POINT; c++) {
            int first = c;
            if (UnicodeBlock.of(c) != null) ranges.computeIfAbsent(UnicodeBlock.of(c), _ -> new int[] {first, 0})[1] = c;
        }
        ranges.put(UnicodeBlock.SURROGATES_AREA, new int[] {Character.MAX_CODE_POINT + 1, 0});
        StringBuilder lines = new StringBuilder();
        ranges.forEach((block, range) -> lines.append(
            "  static readonly %s: Block = new this(\"%s\", 0x%x, 0x%x%s);\n".formatted(block, block, range[0], range[1], titles(block))));
        return lines.toString();
    }

    static String titles(UnicodeBlock block) {
        String name = block.toString();
        List<String> titles = new ArrayList<>(List.of(name));
        for (long gaps = name.chars().filter(c -> c == '_').count(); gaps > 0; gaps--) {
            titles.replaceAll(title -> title.replaceFirst("_", "\0"));
            for (String title : List.copyOf(titles)) titles.add(title.replace('\0', '-'));
            titles.replaceAll(title -> title.replace('\0', ' '));
        }
        titles.addAll(RENAMED);
        titles.removeIf(title -> !isNameOf(block, title));
        if (titles.equals(List.of(name.replace('_', ' ')))) return "";
        return ", \"" + (titles.isEmpty() ? name : String.join("\", \"", titles)) + "\"";
    }

    static boolean isNameOf(UnicodeBlock block, String title) {
        try {
            return UnicodeBlock.forName(title) == block;
        } catch (IllegalArgumentException unknown) {
            return false;
        }
    }

    static String scripts() {
        Map<UnicodeScript, String> codes = new EnumMap<>(UnicodeScript.class);
        for (int i = 0; i < 26 * 26 * 26 * 26; i++) {
            String code = "" + (char) ('A' + i / 26 / 26 / 26) + letter(i / 26 / 26) + letter(i / 26) + letter(i);
            try {
                UnicodeScript script = UnicodeScript.forName(code);
                if (!codes.containsKey(script) || !code.equalsIgnoreCase(script.name())) codes.put(script, code);
            } catch (IllegalArgumentException unknown) {
                // Most combinations name no script.
            }
        }
        StringBuilder lines = new StringBuilder();
        for (UnicodeScript script : UnicodeScript.values()) {
            lines.append("  static readonly %s: Script = new this(\"%s\", \"%s\");\n".formatted(script, script, codes.get(script)));
        }
        return lines.toString();
    }

    static char letter(int index) {
        return (char) ('a' + index % 26);
    }
}
