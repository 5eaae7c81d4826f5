package org.sweepguard.wps;

import java.util.ArrayList;
import java.util.List;
import org.sweepguard.gis.Cover;
import org.sweepguard.gis.Site;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Job;
import org.sweepguard.space.Plane;
import org.sweepguard.terrain.Likelihood;
import org.sweepguard.terrain.Likelihood.Ring;
import org.sweepguard.terrain.Likelihood.Segment;

/** The inputs that say where the subject may be. The distances are checked before any layer is read. */
final class LikelihoodRequest {
    private static final List<Input> INPUTS = List.of(Input.LIKELIHOOD, Input.LIKELIHOOD_GRID, Input.DISTANCES);

    private static final double FARTHEST = 2e7;

    private final Arguments arguments;
    private final List<Ring> rings = new ArrayList<>();

    LikelihoodRequest(Arguments arguments) {
        this.arguments = arguments;
        if (!arguments.has(Input.DISTANCES)) {
            return;
        }
        arguments.items(Input.DISTANCES).forEach(this::addRing);
        if (!arguments.has(Input.CENTER)) {
            throw new InputException(Input.DISTANCES.key, "they need center, the point last seen.");
        }
    }

    static boolean isAsked(Arguments arguments) {
        return INPUTS.stream().anyMatch(arguments::has);
    }

    private void addRing(String entry) {
        String[] parts = entry.split(":", -1);
        var ring = new Ring(
                Measure.FRACTION.orNaN(parts[0]), parts.length == 2 ? Measure.LENGTH.orNaN(parts[1]) : Double.NaN);
        Ring inner = rings.isEmpty() ? new Ring(0, 0) : rings.get(rings.size() - 1);
        String fault = "";
        if (!(ring.share() > 0 && ring.share() <= 1 && ring.metres() > 0 && ring.metres() < FARTHEST)) {
            fault = "is not a share above 0 and at most 1 with a distance, such as 0.5:1.8km or 50%:1800";
        } else if (ring.share() <= inner.share() || ring.metres() <= inner.metres()) {
            fault =
                    "does not rise in both share and distance; each share is that of all subjects found within its distance";
        }
        if (!fault.isEmpty()) {
            throw new InputException(
                    Input.DISTANCES.key,
                    (entry.isEmpty() ? "an empty entry" : "the entry " + Measure.excerpt(entry)) + " " + fault + ".");
        }
        rings.add(ring);
    }

    Likelihood read(Site site, Job job) {
        Likelihood likelihood = Likelihood.EVEN;
        if (arguments.has(Input.LIKELIHOOD)) {
            likelihood = likelihood.withSegments(segments(site, job));
        }
        if (arguments.has(Input.LIKELIHOOD_GRID)) {
            likelihood = likelihood.withGrid(site.densities(arguments.rasters(Input.LIKELIHOOD_GRID)));
        }
        return rings.isEmpty() ? likelihood : likelihood.withRings(site.center().orElseThrow(), rings);
    }

    private List<Segment> segments(Site site, Job job) {
        String input = Input.LIKELIHOOD.key;
        var segments = new ArrayList<Segment>();
        var thin = new ArrayList<String>();
        boolean percentages = false;
        String overOne = "";
        for (Cover cover : site.cover(input, arguments.layers(Input.LIKELIHOOD))) {
            String name = cover.shape().name();
            if (Plane.polygons(cover.shape().geometry()).isEmpty()) {
                thin.add(name);
                continue;
            }
            double poa = Measure.FRACTION.orNaN(cover.poa());
            if (cover.poa().isEmpty()) {
                throw new InputException(
                        input,
                        name
                                + " has no poa; give it that attribute, or write such as POA 30% in its name or description.");
            }
            if (!(poa >= 0)) {
                throw new InputException(
                        input,
                        name + " has the poa " + Measure.excerpt(cover.poa()) + ", but it must be a number from 0 up.");
            }
            percentages |= cover.poa().endsWith("%");
            overOne = poa > 1 && !cover.poa().endsWith("%") ? name : overOne;
            segments.add(new Segment(cover.shape().geometry(), poa));
        }
        if (percentages && !overOne.isEmpty()) {
            throw new InputException(
                    input, overOne + " has a poa over 1, beside others in per cent; write them all alike.");
        }
        if (segments.isEmpty()) {
            throw new InputException(
                    input, "it has no polygon at the area; check its CRS, and close any outline that is a line.");
        }
        if (!thin.isEmpty()) {
            job.warn(input + ": lines and points enclose no ground and were left out: " + thin.size()
                    + ", the first being " + thin.get(0) + ".");
        }
        return segments;
    }
}
