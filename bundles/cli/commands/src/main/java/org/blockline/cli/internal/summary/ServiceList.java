package org.blockline.cli.internal.summary;

import com.google.gson.GsonBuilder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.blockline.cli.internal.terminal.Table;
import org.blockline.cli.internal.terminal.Text;
import org.blockline.pipeline.ServiceInfo;
import org.blockline.stage.Setting;
import org.jspecify.annotations.Nullable;

/** The installed stages and their settings, all from their own declarations. */
public final class ServiceList {
    private final List<ServiceInfo> services;
    private final Map<String, String> site;

    /** The site's values are those of {@link org.blockline.pipeline.Pipeline#siteDefaults}. */
    public ServiceList(List<ServiceInfo> services, Map<String, String> site) {
        this.services = services;
        this.site = site;
    }

    public String text(int width) {
        return list(kinds(), true, width).stripLeading();
    }

    private List<String> kinds() {
        return services.stream().map(ServiceInfo::kind).distinct().toList();
    }

    /** The end of a command's help. */
    public String forHelp(List<String> kinds, int width) {
        return list(kinds, false, width);
    }

    private String list(List<String> kinds, boolean bundles, int width) {
        Table table = Table.wrapping(width);
        for (String kind : kinds) {
            table.heading("Installed " + plural(kind)
                    + (site.containsKey(kind) ? " (this site chooses " + Text.harmless(site.get(kind)) + "):" : ":"));
            for (ServiceInfo service : services) {
                if (service.kind().equals(kind)) {
                    describe(table, service, bundles);
                }
            }
        }
        return table.toString();
    }

    /** What several stages of a kind are called. */
    public static String plural(String kind) {
        return switch (kind) {
            case "blocks" -> "block finders";
            case "criterion" -> "criteria";
            case "analysis" -> "analyses";
            default -> kind + "s";
        };
    }

    private void describe(Table table, ServiceInfo service, boolean bundle) {
        String suffixes = service.suffixes().isEmpty() ? "" : " (." + String.join(" .", service.suffixes()) + ")";
        table.row(service.id(), service.description() + suffixes + (bundle ? " [" + service.bundle() + "]" : ""));
        for (Setting<?> setting : service.settings()) {
            String range = setting.range() + (setting.offersAuto() ? ", or auto" : "");
            String configured = configured(service, setting);
            table.row(
                    "  " + service.id() + "." + setting.name() + "="
                            + (configured == null ? defaultOf(setting) : configured),
                    setting.help() + " (" + range + ")"
                            + (configured == null ? "" : " Set by this site in place of " + defaultOf(setting) + "."));
        }
    }

    private @Nullable String configured(ServiceInfo service, Setting<?> setting) {
        return site.get(service.kind() + "." + service.id() + "." + setting.name());
    }

    private static Object defaultOf(Setting<?> setting) {
        return setting.offersAuto() ? Setting.AUTO : setting.defaultValue();
    }

    public String json() {
        Map<String, Object> root = new LinkedHashMap<>();
        root.put("format", 1);
        root.put("services", services.stream().map(this::fields).toList());
        Map<String, String> chosen = new LinkedHashMap<>(site);
        chosen.keySet().retainAll(kinds());
        if (!chosen.isEmpty()) {
            root.put("chosen", chosen);
        }
        return new GsonBuilder()
                        .setPrettyPrinting()
                        .disableHtmlEscaping()
                        .create()
                        .toJson(root) + "\n";
    }

    private Map<String, Object> fields(ServiceInfo service) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("kind", service.kind());
        fields.put("id", service.id());
        fields.put("description", service.description());
        fields.put("bundle", service.bundle());
        fields.put("suffixes", service.suffixes());
        fields.put(
                "settings",
                service.settings().stream()
                        .map(setting -> fields(setting, configured(service, setting)))
                        .toList());
        return fields;
    }

    private static Map<String, Object> fields(Setting<?> setting, @Nullable String configured) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("name", setting.name());
        fields.put("type", setting.type());
        fields.put("default", defaultOf(setting));
        if (configured != null) {
            fields.put("builtIn", defaultOf(setting));
            fields.put(
                    "default", setting.parse(configured).map(Object.class::cast).orElse(configured));
        }
        fields.put("range", setting.range());
        fields.put("help", setting.help());
        return fields;
    }
}
