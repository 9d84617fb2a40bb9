package org.blockline.pipeline.engine.internal.io;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.blockline.loader.support.text.Encoding;
import org.blockline.model.Network;
import org.blockline.model.Partition;
import org.blockline.result.Groups;
import org.blockline.stage.Context;
import org.blockline.support.words.Wording;

/** Reads a partition that lists the members of one community on each line, as MCL and SNAP write it. */
final class CommunityLines {
    private static final Pattern SPACES = Pattern.compile(" +");
    private static final Pattern TABS = Pattern.compile("\t+");

    /** A line of two names is a node and its group. */
    private static final int LEAST_LONGEST_LINE = 3;

    private final Network network;
    private final Map<String, Integer> nodes = new HashMap<>();
    private final int[] groups;
    private final BitSet afterFirst = new BitSet();
    private final BitSet repeated = new BitSet();
    private final Set<String> unknown = new HashSet<>();
    private int lines;
    private long names;
    private long known;

    private CommunityLines(Network network) {
        this.network = network;
        this.groups = new int[network.nodeCount()];
        Arrays.fill(groups, Partition.NONE);
        for (int node = 0; node < groups.length; node++) {
            nodes.putIfAbsent(network.id(node), node);
        }
        for (int node = 0; node < groups.length; node++) {
            nodes.putIfAbsent(network.label(node), node);
        }
    }

    /** The communities, numbered by their lines from 1; or nothing if the content is not of this form. */
    static Optional<Groups> read(Network network, Content content, Context context) throws IOException {
        byte[] head = content.head();
        Encoding encoding = Encoding.of(head, Encoding.isUtf8(head) ? Context.defaults() : context);
        List<String[]> start = new String(
                        head, encoding.markLength(), head.length - encoding.markLength(), encoding.charset())
                .lines()
                .map(CommunityLines::names)
                .filter(line -> line.length > 0)
                .toList();
        if (start.stream().noneMatch(line -> line.length >= LEAST_LONGEST_LINE)) {
            return Optional.empty();
        }
        CommunityLines listing = new CommunityLines(network);
        // A header, or the start of another format.
        if (Arrays.stream(start.get(0)).noneMatch(listing.nodes::containsKey)) {
            return Optional.empty();
        }
        try (InputStream bytes = content.open()) {
            bytes.skipNBytes(encoding.markLength());
            BufferedReader text = new BufferedReader(new InputStreamReader(bytes, encoding.charset()));
            for (String line = text.readLine(); line != null; line = text.readLine()) {
                context.checkCancelled();
                listing.add(names(line));
            }
        }
        content.verify();
        return listing.listsCommunities() ? Optional.of(listing.groups(content.name(), context)) : Optional.empty();
    }

    /** Between tabs, a name may hold spaces. */
    private static String[] names(String line) {
        String text = line.strip();
        return text.isEmpty() || text.startsWith("#")
                ? new String[0]
                : (text.contains("\t") ? TABS : SPACES).split(text);
    }

    private void add(String[] members) {
        // A name with spaces that is alone on its line has no tab beside it.
        String joined = members.length > 1 && !nodes.containsKey(members[0]) ? String.join(" ", members) : "";
        if (nodes.containsKey(joined) && !joined.isEmpty()) {
            add(new String[] {joined});
            return;
        }
        for (int i = 0; i < members.length; i++) {
            Integer node = nodes.get(members[i].strip());
            if (node == null) {
                unknown.add(members[i]);
                continue;
            }
            known++;
            afterFirst.set(node, i > 0 || afterFirst.get(node));
            repeated.set(node, groups[node] != Partition.NONE);
            groups[node] = groups[node] == Partition.NONE ? lines : groups[node];
        }
        names += members.length;
        lines += members.length > 0 ? 1 : 0;
    }

    /**
     * A table of nodes may have groups whose numbers are also ids. But those repeat, and are no more than its rows.
     */
    private boolean listsCommunities() {
        boolean noneRepeats = repeated.isEmpty() && known + unknown.size() == names;
        return 2 * known > names && (noneRepeats || afterFirst.cardinality() > lines);
    }

    private Groups groups(String origin, Context context) {
        Partition partition = Partition.fromLabels(groups);
        context.warn(origin + " was read as the members of one community on each line.");
        if (!repeated.isEmpty()) {
            context.warn(Wording.count(repeated.cardinality(), "node is", "nodes are") + " on several lines of "
                    + origin + ". Only the first counts.");
        }
        if (!unknown.isEmpty()) {
            context.warn(Wording.count(unknown.size(), "name in " + origin + " is", "names in " + origin + " are")
                    + " not in " + network.name() + ".");
        }
        return new Groups(
                origin,
                partition,
                IntStream.range(0, partition.count())
                        .mapToObj(group -> Integer.toString(groups[partition.member(group, 0)] + 1))
                        .toList());
    }
}
