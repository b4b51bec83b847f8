package shop;

class Receipt extends Till {
    private long total;
}
