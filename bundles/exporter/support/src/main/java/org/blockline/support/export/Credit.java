package org.blockline.support.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.blockline.result.Detection;
import org.blockline.result.Provenance;
import org.blockline.result.Result;
import org.blockline.support.words.Wording;

/** What summaries, figures and reports must say so that no stage gets the credit for another's work. */
public final class Credit {
    private Credit() {}

    /** The objective in the optimizer's own ordering, if a detection's final ordering has another value. */
    public static OptionalDouble ownValue(Result result) {
        if (result instanceof Detection detection) {
            Optional<Provenance> provenance = detection.findings().get(Provenance.class);
            if (provenance.isPresent()
                    && provenance.get().ownValue() != detection.arrangement().after()) {
                return OptionalDouble.of(provenance.get().ownValue());
            }
        }
        return OptionalDouble.empty();
    }

    /** The sentences that say why the evidence is what it is. */
    public static List<String> reasons(Detection detection) {
        Optional<Provenance> provenance = detection.findings().get(Provenance.class);
        return provenance.isPresent() ? provenance.get().reasons() : List.of();
    }

    /** A phrase for each amendment, such as "merging moved 12 nodes (1 community fewer)". */
    public static List<String> amendments(Detection detection) {
        Optional<Provenance> provenance = detection.findings().get(Provenance.class);
        List<String> phrases = new ArrayList<>();
        if (provenance.isPresent()) {
            for (Provenance.Amendment amendment : provenance.get().amendments()) {
                phrases.add(phrase(amendment));
            }
        }
        return phrases;
    }

    private static String phrase(Provenance.Amendment amendment) {
        int added = amendment.added();
        String change = " (" + Wording.count(Math.abs(added), "community") + (added > 0 ? " more)" : " fewer)");
        return amendment.id()
                + (amendment.kind().equals("criterion") ? " overruled " : " moved ")
                + Wording.count(amendment.nodes(), "node")
                + (added == 0 ? "" : change);
    }
}
