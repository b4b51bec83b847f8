package function;

public class index extends Item { }
