package org.blockline.pipeline.engine.internal.io;

import java.text.Normalizer;
import java.util.Collection;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.blockline.model.Network;
import org.blockline.support.words.Wording;

/** Finds ids and groups that are probably one name typed in two ways. They stay two, but the user should know. */
final class LookAlikes {
    /** Nobody types the names of a larger network. */
    private static final int MOST_NODES = 50_000;

    private LookAlikes() {}

    /** A warning, if there are such ids. */
    static Optional<String> in(Network network) {
        Map<String, Integer> nodes = new HashMap<>();
        String example = "";
        int count = 0;
        for (int node = 0; node < network.nodeCount() && network.nodeCount() <= MOST_NODES; node++) {
            String look = look(network.id(node));
            boolean letter = look.length() < 2 && !look.chars().allMatch(Character::isDigit);
            Integer other = letter ? null : nodes.putIfAbsent(network.secondMode(node) + look, node);
            if (other != null && count++ == 0) {
                example = Wording.quoted(network.id(other)) + " and " + Wording.quoted(network.id(node));
            }
        }
        String more = count > 1 ? " The same goes for " + Wording.count(count - 1, "more id.", "more ids.") : "";
        return count == 0
                ? Optional.empty()
                : Optional.of("The ids " + example + " look alike but are spelled differently, so they are two nodes."
                        + more);
    }

    /** A warning, if some names look alike. The kind is "groups" or "layers". */
    static Optional<String> among(String kind, Collection<String> names, String origin) {
        Map<String, String> groups = new HashMap<>();
        for (String name : names) {
            String other = groups.putIfAbsent(look(name), name);
            if (other != null) {
                return Optional.of("The " + kind + " " + Wording.quoted(other) + " and " + Wording.quoted(name) + " of "
                        + origin + " look alike but are spelled differently, so they are two " + kind + ".");
            }
        }
        return Optional.empty();
    }

    /** The id without regard to case, a last full stop, kinds of space, and the ways in which Unicode spells a letter. */
    private static String look(String id) {
        boolean ascii = true;
        for (int i = 0; i < id.length(); i++) {
            ascii &= id.charAt(i) < 0x80;
        }
        String look = (ascii ? id : Normalizer.normalize(id, Normalizer.Form.NFKC))
                .strip()
                .replace("  ", " ")
                .toLowerCase(Locale.ROOT);
        // pandas writes a column of whole numbers as 2.0 once one of its cells is empty.
        if (look.endsWith(".0") && look.chars().limit(look.length() - 2L).allMatch(Character::isDigit)) {
            return look.substring(0, look.length() - 2);
        }
        return look.endsWith(".") ? look.substring(0, look.length() - 1) : look;
    }
}
