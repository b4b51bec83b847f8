package in.export;

public class Item { public String who() { return getClass().getName(); } }
