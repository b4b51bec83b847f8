package function;

public class Item extends in.export.Item { public String who() { return "function " + super.who(); } }
