// The error is at the field's name, not at the start of its qualifier.
class Redirect {
    void silence() {
        System
            .out = null; // error
    }
}
