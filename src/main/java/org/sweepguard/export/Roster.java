package org.sweepguard.export;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Internal;

/**
 * What people call the robots of a plan. Attributes and file names keep to numbers.
 *
 * @param crewSize robots are numbered crew by crew
 * @param crews those that the user named, from the first
 */
@Internal
public record Roster(Resource resource, int crewSize, List<Crew> crews) {
    public static final Roster PLAIN = new Roster(Resource.ROBOTS, 1, List.of());

    private static final String INPUT = "names";
    private static final int LONGEST_NAME = 40;
    private static final Pattern CREW = Pattern.compile("\\G([^,()]*+)(?:\\(([^()]*+)\\)\\s*+)?(,|\\z)");

    /** Who searches. */
    public enum Resource {
        ROBOTS("Robot"),
        SEARCHERS("Searcher"),
        DOGS("Dog team"),
        DRONES("Drone"),
        BOATS("Boat");

        public final String noun;

        Resource(String noun) {
            this.noun = noun;
        }
    }

    /** A name, and those of its first members. */
    public record Crew(String name, List<String> members) {}

    /** Reads a list such as {@code Alpha (Ann, Bo), Bravo}. A comma may end it, as while it is typed. */
    public static Roster of(Resource resource, int crewSize, String names) {
        List<Crew> crews = new ArrayList<>();
        Matcher next = CREW.matcher(names.replaceAll("[\\p{Cc}\\s]++", " ").strip());
        while (next.regionEnd() > 0 && (crews.isEmpty() || next.end() < next.regionEnd())) {
            if (!next.find()) {
                throw new InputException(INPUT, "list the crews with their members, as in Alpha (Ann, Bo), Bravo.");
            }
            List<String> members = next.group(2) == null
                    ? List.of()
                    : Stream.of(next.group(2).split(",", -1)).map(String::strip).toList();
            crews.add(new Crew(next.group(1).strip(), members));
        }
        Set<String> seen = new HashSet<>();
        for (Crew crew : crews) {
            if (crew.members.size() > crewSize) {
                throw new InputException(
                        INPUT, "a crew has " + crew.members.size() + " members here, but crew is " + crewSize + ".");
            }
            Stream.concat(Stream.of(crew.name), crew.members.stream()).forEach(name -> check(name, seen));
        }
        return new Roster(resource, crewSize, List.copyOf(crews));
    }

    private static void check(String name, Set<String> seen) {
        if (name.isEmpty() || name.length() > LONGEST_NAME) {
            throw new InputException(INPUT, "each name must have 1 to " + LONGEST_NAME + " characters.");
        }
        if (!seen.add(name)) {
            throw new InputException(INPUT, name + " is there twice; the tracks need different names.");
        }
    }

    /** The id is its number as a list should show it. */
    String robot(int number, String id) {
        int crew = (number - 1) / crewSize;
        int member = (number - 1) % crewSize;
        if (crew < 0 || crew >= crews.size()) {
            return resource.noun + " " + id;
        }
        Crew named = crews.get(crew);
        if (member < named.members.size()) {
            return named.members.get(member);
        }
        return crewSize == 1 ? named.name : named.name + " " + (member + 1);
    }
}
