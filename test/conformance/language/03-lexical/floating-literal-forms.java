// Checks hexadecimal, subnormal and oddly written floating-point literals.
class FloatingLiteralForms {
    public static void main(String[] args) {
        double[] doubles = {1., .5, 1.e2, 09.5, 010d, 1_0.0_1e0_1, 0x1p-1074, 0x.8p1, 0X1.FFFFFFFFFFFFFP+1023, 0x1.00000000000008p0, 0x1.00000000000018p0, 2e-3D, 1e23, 4.9e-324, 0.1f, 00e0};
        for (double d : doubles) System.out.println(d);
        float[] floats = {1f, 08f, 0x1p-149f, 1.4e-45f, 3.4028235e38f, 1.00000017881393421514957253748434595763683319091796875001f, 1.0000000596046447753906250001f, 0x1.000001p0f, 0x1.0000010000000001p0f, 16777217f};
        for (float f : floats) System.out.println(f + " " + (double) f);
        System.out.println(1 / -0.0 + " " + 1 / -0f + " " + 1.0 / -0 + " " + 1 / (0.0 - 0.0));
    }
}
