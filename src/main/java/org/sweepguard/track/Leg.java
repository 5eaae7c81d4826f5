package org.sweepguard.track;

/** One continuous part of a robot's track: straight steps, each at a steady speed. A repeated vertex is a wait. */
public final class Leg {
    /** Whether the robot is searching or on its way to its next place in the line. */
    public enum Kind {
        SWEEP,
        TRANSIT
    }

    private final int robot;
    private final int number;
    private final Kind kind;
    private final double[] vertices;

    /** Takes x, y and seconds for each vertex. */
    Leg(int robot, int number, Kind kind, double[] vertices) {
        this.robot = robot;
        this.number = number;
        this.kind = kind;
        this.vertices = vertices;
    }

    /** From 1. */
    public int robot() {
        return robot;
    }

    /** The leg's place among its robot's legs, from 1. */
    public int number() {
        return number;
    }

    public Kind kind() {
        return kind;
    }

    /** The number of vertices: at least two. */
    public int size() {
        return vertices.length / 3;
    }

    public double x(int vertex) {
        return vertices[3 * vertex];
    }

    public double y(int vertex) {
        return vertices[3 * vertex + 1];
    }

    /** Seconds from the start of the search. */
    public double time(int vertex) {
        return vertices[3 * vertex + 2];
    }

    /** Metres. */
    public double length() {
        return length(vertices);
    }

    static double length(double[] vertices) {
        double length = 0;
        for (int i = 3; i < vertices.length; i += 3) {
            double dx = vertices[i] - vertices[i - 3];
            double dy = vertices[i + 1] - vertices[i - 2];
            length += Math.sqrt(dx * dx + dy * dy);
        }
        return length;
    }
}
