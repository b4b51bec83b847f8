// Checks a superclass whose initializer creates its subclass, entered from either end.
class Main {
    static class Shape { static final Shape UNIT = new Circle(); static { IO.println("Shape " + Circle.count); } }
    static class Circle extends Shape { static int count = 10; static { IO.println("Circle " + (UNIT != null)); } Circle() { count++; } }
    static class Animal { static final Animal PET = new Cat(); static { IO.println("Animal " + Cat.count); } }
    static class Cat extends Animal { static int count = 10; static { IO.println("Cat " + (PET != null)); } Cat() { count++; } }
    static class Left { static final int[] DATA = { 1 }; static final Right OTHER = new Right(); }
    static class Right { static final Left OTHER = new Left(); int[] data = Left.DATA; }
    interface Node { Node NIL = new Leaf(); default int size() { return 0; } }
    static class Leaf implements Node { static final Node COPY = NIL; }
    public static void main(String[] args) {
        IO.println(Shape.UNIT != null);
        IO.println(Circle.count);
        IO.println(Cat.count);
        IO.println(Right.OTHER != null && Left.OTHER.data[0] == 1);
        IO.println(Node.NIL.size() + " " + (Leaf.COPY == null));
    }
}
