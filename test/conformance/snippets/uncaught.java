int divide(int a, int b) { return a / b; }
System.out.println("before");
if (divide(4, 2) == 2) throw new IOException("gone");
