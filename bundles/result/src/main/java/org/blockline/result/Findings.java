package org.blockline.result;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What was worked out about a detection besides its communities, each finding under its type. An analysis may add
 * types of its own. Immutable.
 */
public final class Findings implements Certainty {
    /** No finding. Every node has confidence 0. */
    public static final Findings NONE = new Findings(Map.of());

    private final Map<Class<?>, Object> byType;
    private final @Nullable Certainty certainty;

    private Findings(Map<Class<?>, Object> byType) {
        this.byType = byType;
        this.certainty = (Certainty) byType.get(Certainty.class);
    }

    /** The finding that was added under exactly this type. */
    public <T> Optional<T> get(Class<T> type) {
        return Optional.ofNullable(type.cast(byType.get(type)));
    }

    /** A copy with this finding, in place of any other of its type. */
    public <T> Findings with(Class<T> type, T finding) {
        Map<Class<?>, Object> more = new HashMap<>(byType);
        more.put(type, Objects.requireNonNull(finding));
        return new Findings(more);
    }

    @Override
    public double confidence(int node) {
        return certainty == null ? 0 : certainty.confidence(node);
    }

    @Override
    public boolean boundary(int node) {
        return certainty != null && certainty.boundary(node);
    }
}
