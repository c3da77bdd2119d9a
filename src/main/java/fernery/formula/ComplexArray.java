package fernery.formula;

import java.util.Arrays;

/** An array of complex numbers, with real and imaginary parts in separate arrays so that loops over them vectorise. */
public final class ComplexArray {
    public final double[] re;
    public final double[] im;

    public ComplexArray(int size) {
        this(new double[size], new double[size]);
    }

    /** Wraps the two arrays without copying them. */
    public ComplexArray(double[] re, double[] im) {
        this.re = re;
        this.im = im;
    }

    public static ComplexArray filled(int size, Complex value) {
        ComplexArray block = new ComplexArray(size);
        Arrays.fill(block.re, value.re());
        Arrays.fill(block.im, value.im());
        return block;
    }

    public ComplexArray duplicate() {
        return new ComplexArray(re.clone(), im.clone());
    }

    public int size() {
        return re.length;
    }

    /** Copies element {@code from} of {@code source} to element {@code index} of this array. */
    public void set(int index, ComplexArray source, int from) {
        re[index] = source.re[from];
        im[index] = source.im[from];
    }

    /** Copies the first {@code count} elements of {@code source} into this array. */
    public void copy(ComplexArray source, int count) {
        System.arraycopy(source.re, 0, re, 0, count);
        System.arraycopy(source.im, 0, im, 0, count);
    }

    public double squaredModulus(int index) {
        return re[index] * re[index] + im[index] * im[index];
    }

    /** Returns the modulus of an element, capped at the largest double, or NaN if the element is not finite. */
    public double modulus(int index) {
        double squared = squaredModulus(index);
        if (squared < Double.POSITIVE_INFINITY) {
            return Math.sqrt(squared);
        }
        return isFinite(index) ? Math.min(Double.MAX_VALUE, Math.hypot(re[index], im[index])) : Double.NaN;
    }

    public boolean isFinite(int index) {
        return Double.isFinite(re[index]) && Double.isFinite(im[index]);
    }
}
