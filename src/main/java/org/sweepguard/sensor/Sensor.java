package org.sweepguard.sensor;

/** A lateral range curve. */
@SuppressWarnings("DoNotCallSuggester")
public interface Sensor {
    static Sensor exponential(double decay) {
        throw new UnsupportedOperationException();
    }

    static Sensor disc(double sweepWidth) {
        throw new UnsupportedOperationException();
    }

    static Sensor gaussian(double sweepWidth) {
        throw new UnsupportedOperationException();
    }

    static Sensor inverseCube(double sweepWidth) {
        throw new UnsupportedOperationException();
    }

    /** Parses and checks {@code distance:probability} pairs, such as {@code 0:0.95,20:0.8,60:0}. */
    static Sensor table(String pairs) {
        throw new UnsupportedOperationException();
    }
}
