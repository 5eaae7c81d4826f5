package org.sweepguard.team.route;

import org.sweepguard.job.Internal;

/** All the bounds on the planner's search. A small problem gets many tries, and a large one a fixed effort for each lane. */
@Internal
public final class Budget {
    /** The longest route may exceed the mean by this share. */
    static final double EVEN = 0.003;

    private Budget() {}

    /** How many headings get their lanes laid, on ground of so many edges and parts of lanes. */
    public static int headingsLaid(long size) {
        return within(1, 100_000 / size, 24);
    }

    /** How many layouts of so many parts get a quick route. */
    public static int layoutsRouted(long parts) {
        return within(1, 6000 / parts, 8);
    }

    /** How many of those are shared among the team. */
    public static int layoutsShared(long parts) {
        return within(1, 1500 / parts, 3);
    }

    /** For how many headings the likeliest ground is chosen and routed, if it has about so many parts. */
    public static int rankingsRouted(long parts) {
        return within(1, 6400 / parts, 8);
    }

    /** How many shapes of share are tried. */
    public static int shapes(long parts) {
        return within(1, 3000 / parts, 4);
    }

    /** How often the borders are drawn. */
    static int rounds(long parts) {
        return within(3, 60_000 / parts, 12);
    }

    /** How many smaller teams are tried in case one is quicker by luck, and at most how many where one is likely to be. */
    public static int luckyTeams(long parts) {
        return within(0, 3000 / parts, 24);
    }

    public static int likelyTeams(long parts) {
        return within(1, 60_000 / parts, 24);
    }

    /** The most by which parts are cut finer, for routes that just miss a time limit. */
    public static int finest(long parts) {
        return within(1, 6000 / parts, 3);
    }

    /** How many links are looked at for each end, when a problem of so many parts is first routed. */
    private static int links(long parts) {
        return within(40, 6_000_000 / (2 * parts), 2000);
    }

    /** The same for a quick route, and for mending one after its borders have moved. */
    public static int fewLinks(long parts) {
        return links(parts) / 6;
    }

    /** What ordering one share may take: the links looked at for each end, and the kicks for each lane. */
    record Effort(int links, double kicks) {}

    /** Kicks gain about one per cent, which is worth their time only where there is little else to do, or it may decide. */
    static Effort first(long parts, int fineness) {
        return new Effort(links(parts), parts < 1000 || fineness > 1 ? 0.5 : 0);
    }

    /** Into how many runs each of some routes is parted, to be put in order of likelihood. */
    static int runs(int routes) {
        return within(8, (long) Math.cbrt(200_000.0 / routes), 40);
    }

    static Effort mending(long parts) {
        return new Effort(fewLinks(parts), 0);
    }

    private static int within(int least, long wanted, int most) {
        return (int) Math.max(least, Math.min(most, wanted));
    }
}
