package org.blockline.benchmark;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Awkward networks of any number of links. The last two are random, so a few of their links loop or repeat. */
enum Shape {
    STAR,
    PATH,
    SEPARATE_TRIANGLES,
    /** Each link has one end on a node whose chance falls with its rank: the top one holds about 5% of them. */
    HEAVY_HUBS,
    /** Groups of 100 with words for ids. */
    NAMES;

    private static final int GROUP = 100;

    /** An edge list, with its ids and its lines shuffled. */
    Stream<String> lines(int links) {
        SplittableRandom random = new SplittableRandom(1);
        int nodes = this == HEAVY_HUBS || this == NAMES ? links / 10 : links + 1;
        int[] ids = shuffled(nodes, random);
        return Arrays.stream(shuffled(links, random)).mapToObj(link -> {
            int source = (link + 1) % nodes;
            return spelled(ids[source]) + " " + spelled(ids[target(source, nodes, random)]);
        });
    }

    private int target(int source, int nodes, SplittableRandom random) {
        return switch (this) {
            case STAR -> 0;
            case PATH -> source - 1;
            case SEPARATE_TRIANGLES -> source % 3 == 0 ? source - 2 : source + 1;
            case HEAVY_HUBS -> (int) StrictMath.pow(nodes, random.nextDouble()) - 1;
            case NAMES ->
                random.nextInt(3) == 0 ? random.nextInt(nodes) : source / GROUP * GROUP + random.nextInt(GROUP);
        };
    }

    private String spelled(int id) {
        return this == NAMES
                ? "member-" + Integer.toString(id, Character.MAX_RADIX) + "@example.org"
                : Integer.toString(id);
    }

    private static int[] shuffled(int count, SplittableRandom random) {
        int[] values = new int[count];
        for (int i = 1; i < count; i++) {
            int place = random.nextInt(i + 1);
            values[i] = values[place];
            values[place] = i;
        }
        return values;
    }
}
