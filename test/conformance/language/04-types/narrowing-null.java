// Checks code in which TypeScript's flow analysis believes a null that a call has since replaced.
class NarrowingNull {
    static class Cell { Cell next; String text; int size() { return 1; } }

    Cell head;
    static Cell shared;

    void load() { head = new Cell(); head.text = "loaded"; shared = head; }

    String lazily() {
        if (head == null) {
            load();
            return head.text;
        }
        return "again " + head.text.length();
    }

    int afterReset() {
        head = null;
        load();
        if (head != null) return head.size();
        return -1;
    }

    int inLoop() {
        Cell last = null;
        int count = 0;
        for (Cell cell = head; cell != null; cell = cell.next) {
            Cell previous = last;
            last = cell;
            if (previous != null) count += previous.size();
        }
        Cell walker = last;
        while (walker != null) {
            var following = walker.next;
            walker = following;
            count++;
        }
        return count;
    }

    String copies() {
        head = null;
        load();
        Cell copy = head;
        var text = head.text;
        for (char letter : head.text.toCharArray()) text += letter;
        switch (head.text) { case "loaded": text += "!"; }
        return copy.text + text + (head instanceof Cell cell ? cell.text : "") + (copy == shared);
    }

    String guarded() {
        Cell found = null;
        try {
            found = new Cell();
            throw new IllegalStateException();
        } catch (IllegalStateException e) {
            return "caught " + found.size();
        } finally {
            if (found != null) found.text = "seen";
        }
    }

    int nested() {
        head.next = null;
        grow();
        Runnable later = () -> System.out.println(head.next.size());
        later.run();
        return switch (head.size()) { default -> head.next.size(); } + 1;
    }

    void grow() { head.next = new Cell(); }

    public static void main(String[] args) {
        NarrowingNull it = new NarrowingNull();
        System.out.println(it.lazily() + " " + it.lazily() + " " + it.afterReset());
        System.out.println(it.inLoop() + " " + it.copies() + " " + it.guarded() + " " + it.nested());
        shared = null;
        it.load();
        System.out.println(shared.text);
    }
}
