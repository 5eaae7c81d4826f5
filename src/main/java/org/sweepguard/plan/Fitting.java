package org.sweepguard.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sweepguard.chance.Pick;
import org.sweepguard.chance.Ranking;
import org.sweepguard.plan.Dispatch.Routed;

/**
 * Finds the ground with the best chance whose routes end in time. A ranking only estimates the seconds of its first so many
 * tiles, so routes are made for more and for fewer, and measured.
 */
final class Fitting {
    /** A ranking is done with when its routes use this share of the time. */
    private static final double FULL = 0.998;

    /** Routes take about this many times a ranking's estimate. */
    private static final double USUAL = 1.1;

    /** Routes over some ground, and their chance of a find. */
    record Try(Pick pick, Routed routed, double chance) {}

    private final Function<Pick, Optional<Try>> router;
    private final int robots;
    private final double limit;

    /** The router gives nothing if some of the ground is beyond the endurance. */
    Fitting(Function<Pick, Optional<Try>> router, int robots, double limit) {
        this.router = router;
        this.robots = robots;
        this.limit = limit;
    }

    /** Each ranking gets one try, and a few more go to the most promising. Empty if not even one tile fits. */
    Optional<Try> best(List<Ranking> rankings) {
        int more = 6 + rankings.size();
        var brackets = new ArrayList<Bracket>();
        double factor = USUAL;
        for (Ranking ranking : rankings) {
            var bracket = new Bracket(ranking);
            int tiles = Math.max(1, ranking.within(robots * limit / factor));
            factor += (robots * bracket.narrow(tiles) / ranking.seconds(tiles) - factor) / (brackets.size() + 1);
            brackets.add(bracket);
        }
        for (int tries = 0; ; tries++) {
            Optional<Try> best = brackets.stream()
                    .flatMap(bracket -> Stream.ofNullable(bracket.best))
                    .reduce(Fitting::better);
            Optional<Bracket> next =
                    brackets.stream().filter(Bracket::isOpen).max(Comparator.comparingDouble(open -> open.hope));
            if (next.isEmpty() || (best.isPresent() && (tries >= more || next.get().hope < best.get().chance))) {
                return best;
            }
            next.get().narrow();
        }
    }

    /** At the same chance more ground is better, since a likelihood of zero is only someone's guess. */
    private static Try better(Try one, Try other) {
        return other.chance > one.chance || (other.chance == one.chance && other.pick.tiles() > one.pick.tiles())
                ? other
                : one;
    }

    /** The most tiles of one ranking that are known to fit, and the fewest above those that are known not to. */
    private final class Bracket {
        private final Ranking ranking;
        private int fits;
        private int fails;
        private double fitSeconds;
        private double failSeconds;
        private int tries;
        private @Nullable Try best;

        /** About the chance of ground like the last tried that just fits. */
        private double hope;

        Bracket(Ranking ranking) {
            this.ranking = ranking;
            fails = ranking.size() + 1;
        }

        boolean isOpen() {
            return fails - fits > 1 && fitSeconds < FULL * limit;
        }

        void narrow() {
            narrow(Math.max(fits + 1, Math.min(fails - 1, ranking.within(nextEstimate()))));
        }

        private double nextEstimate() {
            double aim = (1 + FULL) / 2 * limit;
            if (fails > ranking.size()) {
                return ranking.seconds(fits) * aim / fitSeconds;
            }
            if (fits == 0) {
                // Until one fits, each aims farther under the limit.
                return ranking.seconds(fails) * aim / failSeconds * (1 - 0.001 * tries * tries);
            }
            double share = Math.max(0.2, Math.min(0.8, (aim - fitSeconds) / (failSeconds - fitSeconds)));
            return (1 - share) * ranking.seconds(fits) + share * ranking.seconds(fails);
        }

        /** Returns the seconds that so many tiles take. */
        double narrow(int tiles) {
            tries++;
            Pick pick = ranking.pick(tiles);
            Optional<Try> tried = router.apply(pick);
            double seconds = tried.map(made -> made.routed.seconds()).orElse(1.5 * limit);
            hope = tried.map(made -> made.chance + pick.marginal() * robots * (limit - seconds))
                    .orElse(0.0);
            if (tried.isPresent() && seconds <= limit) {
                best = better(Objects.requireNonNullElse(best, tried.get()), tried.get());
                fits = tiles;
                fitSeconds = seconds;
            } else {
                fails = tiles;
                failSeconds = seconds;
            }
            return seconds;
        }
    }
}
