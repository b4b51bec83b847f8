int seen = 0;
void see() { seen++; }
for (String word : "one two stop four".split(" ")) {
    if (word.equals("stop")) return;
    see();
    System.out.println(word + " " + seen);
}
System.out.println("not reached");
