// Checks static fields in an import cycle that hold each other's constants, enum constants, classes and lambdas.
public class Main {
    public static void main(String[] args) {
        IO.println(Right.SUM + " " + Left.SUM + " " + Left.TYPE.getName() + Right.MODE + Left.PEERS.length);
        IO.println(Left.MAKE.get().size + " " + Right.ONE.size + Right.Mode.ON.limit + Left.CELL.n);
    }
}
