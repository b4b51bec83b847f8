// Forward references, constructor cycles and prologues.
class Order {
    int early = late; // error
    int qualified = this.late + shared;
    int own = own + 1; // error
    Runnable again = () -> again.run(); // error

    {
        late = 1;
    }

    int late;
    static int shared;
}

class Loop {
    Loop() {
        this(); // error
    }
}

class Prologue {
    int blank;
    int filled = 1;

    Prologue() {
        blank = 1;
        filled = 2; // error
        super();
    }
}
