sealed interface Event permits Input, Event.Quit {
    record Quit() implements Event { }
    static Event quit() { return new Key('q') instanceof Input ? new Quit() : null; }
}
