package org.blockline.loader.xml.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.blockline.loader.support.text.Weights;
import org.blockline.loader.support.xml.XmlCursor;

/** A span of time in GEXF, with its bounds as the file spells them. An open bound is empty. */
record Spell(String start, String end) {
    /** The spans that the current element has, in any of the ways that GEXF has for saying so. */
    static List<Spell> of(XmlCursor xml) {
        List<Spell> spells = new ArrayList<>();
        String start = first(xml, "start", "startopen", "datefrom");
        String end = first(xml, "end", "endopen", "dateto");
        if (!start.isEmpty() || !end.isEmpty()) {
            spells.add(new Spell(bound(start), bound(end)));
        }
        for (String moment : first(xml, "timestamp", "timestamps").split("[,;]", -1)) {
            if (!bound(moment).isEmpty()) {
                spells.add(new Spell(bound(moment), bound(moment)));
            }
        }
        for (String interval : first(xml, "intervals").split(";", -1)) {
            String[] bounds = interval.split(",", -1);
            if (bounds.length > 1) {
                spells.add(new Spell(bound(bounds[0]), bound(bounds[1])));
            }
        }
        return spells;
    }

    private static String first(XmlCursor xml, String... names) {
        return Stream.of(names)
                .flatMap(name -> xml.attribute(name).stream())
                .findFirst()
                .orElse("");
    }

    private static String bound(String text) {
        String bound = text.replaceAll("[<>\\[\\]()]", "").strip();
        return bound.matches("(?i)[+-]?inf(inity)?|empty") ? "" : bound;
    }

    /** When a link gets a record: at the start of each of its spells, and wherever its weight changes within one. */
    static List<String> moments(List<Spell> spells, Set<Spell> weights) {
        if (spells.isEmpty()) {
            return weights.stream().map(Spell::start).toList();
        }
        List<String> moments = new ArrayList<>();
        for (Spell spell : spells) {
            moments.add(spell.start());
            for (Spell weight : weights) {
                String change = weight.start();
                if (!change.isEmpty() && spell.holds(change) && compare(change, spell.start()) != 0) {
                    moments.add(change);
                }
            }
        }
        return moments;
    }

    /** Of the spans that hold a moment, the one that began last. */
    static Optional<Spell> holding(String moment, Set<Spell> spells) {
        return spells.stream().filter(spell -> spell.holds(moment)).max((a, b) -> compare(a.start(), b.start()));
    }

    private boolean holds(String moment) {
        return compare(start, moment) <= 0 && (end.isEmpty() || compare(moment, end) <= 0);
    }

    /** Numbers by value. Dates of ISO 8601 sort as text, and so does an open start come first. */
    private static int compare(String one, String other) {
        double difference = Weights.number(one) - Weights.number(other);
        return Double.isNaN(difference) ? one.compareTo(other) : (int) Math.signum(difference);
    }
}
