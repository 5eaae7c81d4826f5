package org.sweepguard.decompose;

/** Something that lies from one place to a higher one. */
interface Interval {
    double low();

    double high();
}
