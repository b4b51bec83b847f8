// Checks that a compact source file prefers main with arguments, and makes no instance for a static one.
int unused = report("instance field");
static int used = report("static field");

static int report(String what) {
    IO.println(what);
    return what.length();
}

void main() {
    IO.println("without arguments");
}

static void main(String[] args) {
    IO.println("with arguments " + args.length + " " + used);
}
