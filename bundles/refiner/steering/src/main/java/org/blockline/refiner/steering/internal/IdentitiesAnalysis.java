package org.blockline.refiner.steering.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.blockline.analysis.Analysis;
import org.blockline.cluster.Matches;
import org.blockline.cluster.Tally;
import org.blockline.model.Ordering;
import org.blockline.model.Partition;
import org.blockline.refiner.Answer;
import org.blockline.result.Groups;
import org.blockline.result.Identities;
import org.blockline.result.Inspection;
import org.blockline.stage.Context;
import org.blockline.support.words.Wording;
import org.osgi.service.component.annotations.Component;

/** Hands each given group's number or name to the community that has most of its members. The others get new numbers. */
@Component
public final class IdentitiesAnalysis implements Analysis {
    private record Inherited(List<Integer> numbers, Map<Integer, String> names) implements Identities {
        @Override
        public int number(int community) {
            return numbers.get(community);
        }

        @Override
        public Optional<String> name(int community) {
            return Optional.ofNullable(names.get(community));
        }
    }

    private record Claim(int group, int community, double shared) {}

    @Override
    public String id() {
        return "identities";
    }

    @Override
    public String description() {
        return "Keeps the numbers and names of given groups. --initial and --fixed add it to a run.";
    }

    @Override
    public Answer describe(Answer answer, Inspection input, Ordering ordering, Context context) {
        context.checkCancelled();
        List<Groups> given = answer.guidance().stream()
                .flatMap(guidance -> Stream.concat(guidance.fixed().stream(), guidance.initial().stream()))
                .toList();
        if (given.isEmpty()) {
            return answer;
        }
        Partition communities = answer.partition();
        Map<Integer, String> inherited = new LinkedHashMap<>();
        // A new community never gets the number of one that has ended.
        int highest = 0;
        for (Groups groups : given) {
            inherit(groups, communities, inherited, context);
            highest = Math.max(
                    highest,
                    groups.names().stream()
                            .mapToInt(IdentitiesAnalysis::number)
                            .max()
                            .orElse(0));
        }
        Integer[] numbers = new Integer[communities.count()];
        Map<Integer, String> names = new HashMap<>();
        for (Map.Entry<Integer, String> heir : inherited.entrySet()) {
            int number = number(heir.getValue());
            numbers[heir.getKey()] = number < 0 ? ++highest : number;
            if (number < 0) {
                names.put(heir.getKey(), heir.getValue());
            }
        }
        for (int community = 0; community < numbers.length; community++) {
            if (!inherited.containsKey(community)) {
                numbers[community] = ++highest;
            }
        }
        return answer.withFinding(Identities.class, new Inherited(List.of(numbers), names));
    }

    /** Adds the heirs in the order of the groups. The largest overlaps go first, and no name is handed on twice. */
    private static void inherit(Groups groups, Partition communities, Map<Integer, String> inherited, Context context) {
        List<Claim> claims = new ArrayList<>();
        Tally overlaps = new Tally();
        for (int group = 0; group < groups.partition().count(); group++) {
            Matches.overlaps(groups.partition(), group, communities, overlaps);
            for (int i = 0; i < overlaps.size(); i++) {
                claims.add(new Claim(group, overlaps.group(i), overlaps.weight(i)));
            }
        }
        claims.sort(Comparator.comparingDouble(Claim::shared).reversed());
        Set<String> used = new HashSet<>(inherited.values());
        Set<Integer> named = new HashSet<>(inherited.keySet());
        Map<Integer, Integer> heirs = new TreeMap<>();
        for (Claim claim : claims) {
            if (!named.contains(claim.community()) && used.add(groups.names().get(claim.group()))) {
                named.add(claim.community());
                heirs.put(claim.group(), claim.community());
            }
        }
        heirs.forEach(
                (group, community) -> inherited.put(community, groups.names().get(group)));
        List<String> ended =
                groups.names().stream().filter(name -> !used.contains(name)).toList();
        if (!ended.isEmpty()) {
            context.warn(Wording.count(ended.size(), "community", "communities") + " of " + groups.origin()
                    + " went into others: " + Steering.listed(ended) + ".");
        }
    }

    /** The number that a name spells, or -1. Nine digits leave room for the new numbers. */
    private static int number(String name) {
        return name.matches("0|[1-9][0-9]{0,8}") ? Integer.parseInt(name) : -1;
    }
}
