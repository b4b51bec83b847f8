record Key(char code) implements Input {
    static final class Held implements Input { }
}
