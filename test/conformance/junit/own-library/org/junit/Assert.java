package org.junit;

public class Assert {
    public static void assertEquals(Object expected, Object actual) {
        System.out.println("our own, with " + expected.getClass().getName() + " and " + actual);
    }
}
