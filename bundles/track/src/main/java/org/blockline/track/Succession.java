package org.blockline.track;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.blockline.model.Partition;
import org.blockline.result.Tracking;

/**
 * What became of one window's communities in the next.
 *
 * <p>An old and a new community are <em>kin</em> if the nodes that they share are most of either one, counting only
 * its nodes that are in both windows, and at least a fifth of all its nodes. No kin is a death or a birth, and several
 * are a split or a merge. Ids pass between kin, the largest share of nodes first.
 */
final class Succession {
    private static final int LEAST_PART = 5;

    private final int window;
    private final List<Integer> oldIds;
    private final List<Shared> shared = new ArrayList<>();
    private final List<Shared> kin;
    private final int[] ids;

    private record Shared(int from, int to, int nodes) {}

    /**
     * Matches the communities.
     *
     * @param formerNodes for each node of the new window its number in the old one, or -1
     * @param unusedIds gives an id that no community has had
     */
    Succession(
            int window, Partition old, List<Integer> oldIds, Partition now, int[] formerNodes, IntSupplier unusedIds) {
        this.window = window;
        this.oldIds = oldIds;
        int[] stayed = new int[old.count()];
        int[] inherited = new int[now.count()];
        for (int to = 0; to < now.count(); to++) {
            Map<Integer, Integer> sources = new TreeMap<>();
            for (int i = 0; i < now.size(to); i++) {
                int former = formerNodes[now.member(to, i)];
                if (former >= 0 && old.of(former) != Partition.NONE) {
                    sources.merge(old.of(former), 1, Integer::sum);
                    stayed[old.of(former)]++;
                    inherited[to]++;
                }
            }
            for (Map.Entry<Integer, Integer> source : sources.entrySet()) {
                shared.add(new Shared(source.getKey(), to, source.getValue()));
            }
        }
        kin = shared.stream()
                .filter(pair -> most(pair.nodes(), stayed[pair.from()], old.size(pair.from()))
                        || most(pair.nodes(), inherited[pair.to()], now.size(pair.to())))
                .sorted(Comparator.comparingInt((Shared pair) -> -pair.nodes())
                        .thenComparing(pair -> oldIds.get(pair.from())))
                .toList();
        ids = handOn(now.count(), unusedIds);
    }

    private static boolean most(int nodes, int inBothWindows, int size) {
        return 2L * nodes > inBothWindows && (long) LEAST_PART * nodes >= size;
    }

    private int[] handOn(int count, IntSupplier unusedIds) {
        int[] given = new int[count];
        BitSet taken = new BitSet();
        for (Shared pair : kin) {
            if (given[pair.to()] == 0 && !taken.get(pair.from())) {
                given[pair.to()] = oldIds.get(pair.from());
                taken.set(pair.from());
            }
        }
        for (int community = 0; community < count; community++) {
            given[community] = given[community] == 0 ? unusedIds.getAsInt() : given[community];
        }
        return given;
    }

    /** The lasting id of each new community. */
    List<Integer> ids() {
        return IntStream.of(ids).boxed().toList();
    }

    List<Tracking.Flow> flows() {
        return shared.stream()
                .map(pair -> new Tracking.Flow(window, oldIds.get(pair.from()), ids[pair.to()], pair.nodes()))
                .sorted(Comparator.comparingInt(Tracking.Flow::from).thenComparingInt(Tracking.Flow::to))
                .toList();
    }

    /** By type, and within a type by id. */
    List<Tracking.Event> events() {
        Map<Integer, Set<Integer>> heirs = new TreeMap<>();
        Map<Integer, Set<Integer>> parents = new TreeMap<>();
        oldIds.forEach(id -> heirs.put(id, new TreeSet<>()));
        ids().forEach(id -> parents.put(id, new TreeSet<>()));
        for (Shared pair : kin) {
            Objects.requireNonNull(heirs.get(oldIds.get(pair.from()))).add(ids[pair.to()]);
            Objects.requireNonNull(parents.get(ids[pair.to()])).add(oldIds.get(pair.from()));
        }
        List<Tracking.Event> events = new ArrayList<>();
        parents.forEach((id, from) -> {
            if (from.size() != 1) {
                Tracking.Change change = from.isEmpty() ? Tracking.Change.BIRTH : Tracking.Change.MERGE;
                events.add(new Tracking.Event(window, change, List.copyOf(from), List.of(id)));
            }
        });
        heirs.forEach((id, to) -> {
            if (to.size() != 1) {
                Tracking.Change change = to.isEmpty() ? Tracking.Change.DEATH : Tracking.Change.SPLIT;
                events.add(new Tracking.Event(window, change, List.of(id), List.copyOf(to)));
            }
        });
        events.sort(Comparator.comparing(Tracking.Event::type));
        return events;
    }
}
