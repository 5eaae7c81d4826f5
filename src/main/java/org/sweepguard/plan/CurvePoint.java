package org.sweepguard.plan;

import java.util.OptionalDouble;

/** The highest probability that a fleet can promise, and the heading that gives it if the sweep has one. */
public record CurvePoint(int robots, double probability, OptionalDouble heading) {}
