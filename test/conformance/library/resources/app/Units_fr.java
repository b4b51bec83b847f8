package app;

public class Units_fr extends Units {
    protected Object[][] getContents() {
        return new Object[][] {{"unit", "lieue"}};
    }
}
