package org.blockline.pipeline.engine.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.blockline.model.InputException;
import org.blockline.pipeline.engine.internal.catalog.Catalog;
import org.blockline.pipeline.engine.internal.catalog.Provider;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;
import org.jspecify.annotations.Nullable;

/**
 * The values of one job's settings. The request overrules the site's configuration, which overrules the preset, which
 * overrules what a stage declares. A key is {@code ID.NAME}, or {@code KIND.ID.NAME} where two kinds share both.
 */
final class Settings {
    /** The Configuration Admin PID of the site's defaults. */
    static final String PID = "org.blockline";

    private final PresetChoices preset;
    private final Map<String, String> site;
    private final Map<Provider<?>, Map<Setting<?>, Given>> requested = new LinkedHashMap<>();

    /** A value as it was typed. The place is empty for the request, and otherwise completes a message. */
    private record Given(String key, String text, String place) {}

    /** Refuses a requested key that no installed stage declares, and a value that does not fit. */
    Settings(Catalog catalog, PresetChoices preset, Map<String, String> site, Map<String, String> request) {
        this.preset = preset;
        this.site = site;
        for (Map.Entry<String, String> entry : request.entrySet()) {
            SettingKey key = SettingKey.find(catalog, entry.getKey());
            Given given = new Given(entry.getKey(), entry.getValue(), "");
            if (!isAuto(key.setting(), given)) {
                parse(key.setting(), given);
            }
            requested
                    .computeIfAbsent(key.provider(), unused -> new LinkedHashMap<>())
                    .put(key.setting(), given);
        }
    }

    /** The context with the values that this stage has been given. */
    Context addTo(Context context, Provider<?> provider) {
        Context filled = context;
        for (Setting<?> setting : provider.settings()) {
            Given given = given(provider, setting);
            if (given != null && !isAuto(setting, given)) {
                filled = with(filled, setting, given);
            }
        }
        return filled;
    }

    /** The values of a stage's settings in a context, by name. */
    static Map<String, Object> inEffect(Provider<?> provider, Context context) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (Setting<?> setting : provider.settings()) {
            values.put(setting.name(), context.get(setting));
        }
        return Collections.unmodifiableMap(values);
    }

    /** The stage's settings that are left to {@code auto}. */
    List<Setting<?>> open(Provider<?> provider) {
        List<Setting<?>> open = new ArrayList<>();
        for (Setting<?> setting : provider.settings()) {
            Given given = given(provider, setting);
            if (given == null ? setting.offersAuto() : isAuto(setting, given)) {
                open.add(setting);
            }
        }
        return open;
    }

    /** A warning for each requested setting of a stage that takes no part. */
    List<String> wasted(Predicate<Provider<?>> idle) {
        List<String> warnings = new ArrayList<>();
        for (Map.Entry<Provider<?>, Map<Setting<?>, Given>> entry : requested.entrySet()) {
            if (idle.test(entry.getKey())) {
                for (Given given : entry.getValue().values()) {
                    warnings.add("The setting " + given.key() + " has no effect: this run does not use the "
                            + entry.getKey() + ".");
                }
            }
        }
        return warnings;
    }

    /** A warning for each key of the site's configuration or the preset that names this stage but none of its settings. */
    List<String> misspelt(Provider<?> provider, Catalog catalog) {
        List<String> warnings = misspelt("configuration " + PID, site, provider, catalog);
        warnings.addAll(misspelt("preset " + preset.name(), preset.settings(), provider, catalog));
        return warnings;
    }

    private static List<String> misspelt(
            String source, Map<String, String> values, Provider<?> provider, Catalog catalog) {
        List<String> warnings = new ArrayList<>();
        for (String key : values.keySet()) {
            if (SettingKey.names(key, provider)
                    && SettingKey.matches(catalog, key).isEmpty()) {
                warnings.add("The " + source + " sets " + key + ", which is ignored. " + SettingKey.choices(provider));
            }
        }
        return warnings;
    }

    private @Nullable Given given(Provider<?> provider, Setting<?> setting) {
        Given asked = requested.getOrDefault(provider, Map.of()).get(setting);
        if (asked != null) {
            return asked;
        }
        SettingKey key = new SettingKey(provider, setting);
        Given configured = lookUp(site, key, " in the configuration " + PID);
        return configured != null ? configured : lookUp(preset.settings(), key, " in the preset " + preset.name());
    }

    private static @Nullable Given lookUp(Map<String, String> values, SettingKey key, String place) {
        for (String spelling : List.of(key.qualified(), key.plain())) {
            String text = values.get(spelling);
            if (text != null) {
                return new Given(spelling, text, place);
            }
        }
        return null;
    }

    private static boolean isAuto(Setting<?> setting, Given given) {
        return setting.offersAuto() && given.text().strip().equalsIgnoreCase(Setting.AUTO);
    }

    private static <T> Context with(Context context, Setting<T> setting, Given given) {
        return context.with(setting, parse(setting, given));
    }

    private static <T> T parse(Setting<T> setting, Given given) {
        Optional<T> value = setting.parse(given.text());
        if (value.isEmpty()) {
            throw new InputException("The setting " + given.key() + given.place() + " cannot be '" + given.text()
                    + "'. It takes " + allowed(setting) + (setting.offersAuto() ? ", or auto." : "."));
        }
        return value.get();
    }

    private static String allowed(Setting<?> setting) {
        return switch (setting.type()) {
            case "integer" -> "a whole number from " + setting.range();
            case "number" -> "a number from " + setting.range();
            case "choice" -> "one of " + setting.range();
            default -> setting.range();
        };
    }
}
