// Checks qualified enum constants as labels for a sealed selector (JLS 14.11.1).
import java.util.List;

class EnumConstantsAmongPatterns {
    sealed interface Card { }
    enum Suit implements Card { CLUBS, HEARTS { public String toString() { return "hearts"; } } }
    enum Extra implements Card { JOKER }
    record Tarot(int rank) implements Card { }
    static String name(Card c) { return switch (c) { case Suit.CLUBS, Extra.JOKER -> "black"; case Suit s -> s.toString(); case Tarot(int r) -> "tarot " + r; }; }
    static int rank(Suit s) { return switch (s) { case CLUBS -> 1; case Suit t when t.ordinal() > 5 -> 2; case Suit t -> 3; }; }
    public static void main(String[] args) { for (Card c : List.of(Suit.CLUBS, Suit.HEARTS, Extra.JOKER, new Tarot(3))) System.out.println(name(c)); System.out.println(rank(Suit.CLUBS) + " " + rank(Suit.HEARTS)); }
}
