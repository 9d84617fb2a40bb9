package org.blockline.loader.support.listing;

import java.util.List;
import java.util.Locale;
import org.blockline.loader.GraphLoader;
import org.blockline.loader.Source;

/** A loader with its fixed description. */
public abstract class FormatLoader implements GraphLoader {
    private final String id;
    private final String description;
    private final List<String> suffixes;

    protected FormatLoader(String id, String description, String... suffixes) {
        this.id = id;
        this.description = description;
        this.suffixes = List.of(suffixes);
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final String description() {
        return description;
    }

    @Override
    public final List<String> suffixes() {
        return suffixes;
    }

    /** Whether the source's name has one of the format's suffixes, which is all that marks some formats. */
    protected final boolean hasSuffix(Source source) {
        String name = source.name().toLowerCase(Locale.ROOT);
        return suffixes.stream().anyMatch(suffix -> name.endsWith("." + suffix) || name.endsWith("." + suffix + ".gz"));
    }
}
