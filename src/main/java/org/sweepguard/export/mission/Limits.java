package org.sweepguard.export.mission;

/**
 * What one kind of software takes.
 *
 * @param slowest metres per second; a slower step is flown at this speed, and a line spends the time gained in a hold
 * @param fastest metres per second
 * @param shortest metres between waypoints; nearer ones become one
 * @param longest metres between waypoints; a longer step is divided
 * @param items the most in a mission: commands for MAVLink, and waypoints for DJI
 */
record Limits(double slowest, double fastest, double shortest, double longest, int items) {
    /** PX4 and ArduPilot count a waypoint as reached within so many metres, and so cut a corner by as much. */
    static final int REACHED = 2;

    private static final double ANY = Double.POSITIVE_INFINITY;

    /** Until March 2023 it refused a step over 900 m. */
    static final Limits PX4 = new Limits(0.1, ANY, 0, 890, 500);

    static final Limits ARDUPILOT = new Limits(0.1, ANY, 0, ANY, 718);
    static final Limits UNNAMED = new Limits(0.1, ANY, 0, ANY, PX4.items);

    /** Its SDK refuses neighbours under 0.5 m apart; the centimetre allows for the rounding of degrees. */
    static final Limits DJI = new Limits(1, 15, 0.51, ANY, 65_535);

    static Limits of(Settings.Format format, Settings settings) {
        if (format == Settings.Format.dji) {
            return DJI;
        }
        return settings.autopilot() == null
                ? UNNAMED
                : settings.autopilot() == Settings.Autopilot.px4 ? PX4 : ARDUPILOT;
    }

    /** The nearest speed that it takes. */
    double allowed(double speed) {
        return Math.max(slowest, Math.min(fastest, speed));
    }
}
