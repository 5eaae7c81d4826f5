package org.sweepguard.schedule;

import org.locationtech.jts.geom.Coordinate;

/**
 * The ground that one segment of the frontier covers between two drawn lines. The segment moves from a0-a1 to b0-b1 as
 * tau goes from 0 to 1, and u runs along it from 0 to 1.
 */
record Quad(Coordinate a0, Coordinate a1, Coordinate b0, Coordinate b1) {
    /** Whether it is convex and anticlockwise, so that the segment passes each point once. It may be a triangle. */
    boolean isSweptOnce() {
        double area = 0;
        for (int corner = 0; corner < 4; corner++) {
            double turn = jacobian(corner & 1, corner >> 1);
            boolean collapsed = width(corner & 1) == 0 || (corner < 2 ? a0.equals2D(b0) : a1.equals2D(b1));
            if (!collapsed && turn <= 0) {
                return false;
            }
            area += turn;
        }
        return area > 0;
    }

    Coordinate point(double tau, double u) {
        return new Coordinate(a0.x + tau * (b0.x - a0.x) + u * dx(tau), a0.y + tau * (b0.y - a0.y) + u * dy(tau));
    }

    double dx(double tau) {
        return (1 - tau) * (a1.x - a0.x) + tau * (b1.x - b0.x);
    }

    double dy(double tau) {
        return (1 - tau) * (a1.y - a0.y) + tau * (b1.y - b0.y);
    }

    /** The segment's length, which is convex in tau. */
    double width(double tau) {
        return Math.sqrt(dx(tau) * dx(tau) + dy(tau) * dy(tau));
    }

    /** Square metres per unit of tau and of u. */
    double jacobian(double tau, double u) {
        double x = (1 - u) * (b0.x - a0.x) + u * (b1.x - a1.x);
        double y = (1 - u) * (b0.y - a0.y) + u * (b1.y - a1.y);
        return x * dy(tau) - y * dx(tau);
    }

    /** When the segment passes a point. */
    double tau(Coordinate point) {
        double hx = point.x - a0.x;
        double hy = point.y - a0.y;
        double c = hx * dy(0) - hy * dx(0);
        if (b0.equals2D(b1)) {
            // The apex is a double root of the quadratic, which would cost half the digits.
            return c / jacobian(0, 0);
        }
        double a = jacobian(0, 0) - jacobian(1, 0);
        double b = hx * dy(1) - hy * dx(1) - c - jacobian(0, 0);
        double root = Math.sqrt(Math.max(0, b * b - 4 * a * c));
        return b < 0 ? 2 * c / (root - b) : -(b + root) / (2 * a);
    }

    /** Where on the segment a point lies as it is passed. */
    double u(Coordinate point, double tau) {
        Coordinate start = point(tau, 0);
        double width = width(tau);
        return width < 1e-9 ? 0 : ((point.x - start.x) * dx(tau) + (point.y - start.y) * dy(tau)) / (width * width);
    }

    /** Anticlockwise, with the first repeated. */
    Coordinate[] corners() {
        return new Coordinate[] {a0, b0, b1, a1, a0};
    }

    /** Metres by which a point lies beyond one of the sides; negative within. */
    double outside(Coordinate point) {
        Coordinate[] corners = corners();
        double outside = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < 4; i++) {
            double x = corners[i + 1].x - corners[i].x;
            double y = corners[i + 1].y - corners[i].y;
            if (x != 0 || y != 0) {
                double cross = (point.x - corners[i].x) * y - (point.y - corners[i].y) * x;
                outside = Math.max(outside, cross / Math.sqrt(x * x + y * y));
            }
        }
        return outside;
    }
}
