// Checks Character's predicates and mappings over the scripts below U+0500, whose data no recent Unicode has changed.
class CharacterProperties {
    interface Property {
        int of(int c);
    }

    static void digest(String name, Property property) {
        int hash = 0;
        for (int c = 0; c < 0x500; c++) {
            boolean isChanging = c == 0x19b || c == 0x264 || c == 0x295 || (c >= 0x363 && c <= 0x36f);
            if (!isChanging) hash = 31 * hash + property.of(c);
        }
        System.out.println(name + " " + hash);
    }

    public static void main(String[] args) {
        digest("type", c -> Character.getType(c));
        digest("upper", c -> Character.toUpperCase(c));
        digest("lower", c -> Character.toLowerCase(c));
        digest("title", c -> Character.toTitleCase(c));
        digest("numeric", c -> Character.getNumericValue(c));
        digest("letter", c -> Character.isLetter(c) ? 1 : 0);
        digest("alphabetic", c -> Character.isAlphabetic(c) ? 1 : 0);
        digest("isLower", c -> Character.isLowerCase(c) ? 1 : 0);
        digest("whitespace", c -> Character.isWhitespace(c) ? 1 : 0);
        digest("identifier", c -> Character.isJavaIdentifierPart(c) ? 1 : 0);
    }
}
