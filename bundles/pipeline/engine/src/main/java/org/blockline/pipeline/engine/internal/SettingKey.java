package org.blockline.pipeline.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.blockline.model.InputException;
import org.blockline.pipeline.engine.internal.catalog.Catalog;
import org.blockline.pipeline.engine.internal.catalog.Provider;
import org.blockline.stage.Setting;

/** One setting of one stage, and the ways to spell it. */
record SettingKey(Provider<?> provider, Setting<?> setting) {
    String plain() {
        return provider.id() + "." + setting.name();
    }

    String qualified() {
        return provider.kind().name() + "." + plain();
    }

    /** The one setting that the key spells, or an exception that names the choices. */
    static SettingKey find(Catalog catalog, String key) {
        List<SettingKey> matches = matches(catalog, key);
        if (matches.isEmpty()) {
            throw unknown(catalog, key);
        }
        if (matches.size() > 1) {
            throw new InputException("The setting " + key + " is ambiguous. Write "
                    + matches.stream().map(SettingKey::qualified).collect(Collectors.joining(" or ")) + ".");
        }
        return matches.get(0);
    }

    static List<SettingKey> matches(Catalog catalog, String key) {
        List<SettingKey> matches = new ArrayList<>();
        for (Provider<?> provider : catalog.all()) {
            for (Setting<?> setting : provider.settings()) {
                SettingKey candidate = new SettingKey(provider, setting);
                if (key.equals(candidate.plain()) || key.equals(candidate.qualified())) {
                    matches.add(candidate);
                }
            }
        }
        return matches;
    }

    /** Whether the key starts with this stage's id. */
    static boolean names(String key, Provider<?> provider) {
        return key.startsWith(provider.id() + ".")
                || key.startsWith(provider.kind().name() + "." + provider.id() + ".");
    }

    static String choices(Provider<?> provider) {
        String names = provider.settings().stream().map(Setting::name).collect(Collectors.joining(", "));
        return "The " + provider + (names.isEmpty() ? " has no settings." : " has: " + names + ".");
    }

    private static InputException unknown(Catalog catalog, String key) {
        List<String> sentences = new ArrayList<>();
        Set<String> ids = new TreeSet<>();
        for (Provider<?> provider : catalog.all()) {
            if (names(key, provider)) {
                sentences.add(choices(provider));
            }
            if (!provider.settings().isEmpty()) {
                ids.add(provider.id());
            }
        }
        if (sentences.isEmpty()) {
            sentences.add(
                    "Write ID.NAME" + (ids.isEmpty() ? "." : ", where ID is one of: " + String.join(", ", ids) + "."));
            sentences.addAll(catalog.problems());
        }
        return new InputException("There is no setting '" + key + "'. " + String.join(" ", sentences));
    }
}
