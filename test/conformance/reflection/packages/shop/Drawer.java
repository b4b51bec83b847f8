package shop;

class Drawer {
    public String inherited() {
        return "inherited";
    }
}
