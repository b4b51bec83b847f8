sealed interface Input extends Event permits Key, Key.Held { }
