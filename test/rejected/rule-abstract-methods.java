// A class that is not abstract implements all that it inherits.
abstract class Task implements Runnable {}

class Idle extends Task {} // error

class Busy implements Runnable {
    public void run() {}

    Object listener = new Runnable()
    { // error
    };
}

class Worker {
    public void run() {}
}

class Inherits extends Worker implements Runnable {}

class Shy {
    void run() {}
}

class TooShy extends Shy implements Runnable {} // error

enum Step implements Runnable {
    FIRST {
        public void run() {}
    },
    SECOND // error
}

interface Left {
    default void turn() {}
}

interface Right {
    default void turn() {}
}

class Torn implements Left, Right {} // error

class Decided implements Left, Right {
    public void turn() {
        Left.super.turn();
    }
}
