package org.blockline.cli.internal.summary;

import com.google.gson.GsonBuilder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.blockline.cli.internal.terminal.Table;
import org.blockline.pipeline.ServiceInfo;
import org.blockline.stage.Setting;

/** The installed stages and their settings, all from their own declarations. */
public final class ServiceList {
    private ServiceList() {}

    public static String of(List<ServiceInfo> services, int width) {
        List<String> kinds = services.stream().map(ServiceInfo::kind).distinct().toList();
        return list(services, kinds, true, width).stripLeading();
    }

    /** The end of a command's help. */
    public static String forHelp(List<ServiceInfo> services, List<String> kinds, int width) {
        return list(services, kinds, false, width);
    }

    private static String list(List<ServiceInfo> services, List<String> kinds, boolean bundles, int width) {
        Table table = Table.wrapping(width);
        for (String kind : kinds) {
            table.heading("Installed " + plural(kind) + ":");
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

    private static void describe(Table table, ServiceInfo service, boolean bundle) {
        String suffixes = service.suffixes().isEmpty() ? "" : " (." + String.join(" .", service.suffixes()) + ")";
        table.row(service.id(), service.description() + suffixes + (bundle ? " [" + service.bundle() + "]" : ""));
        for (Setting<?> setting : service.settings()) {
            String range = setting.range() + (setting.offersAuto() ? ", or auto" : "");
            table.row(
                    "  " + service.id() + "." + setting.name() + "=" + defaultOf(setting),
                    setting.help() + " (" + range + ")");
        }
    }

    private static Object defaultOf(Setting<?> setting) {
        return setting.offersAuto() ? Setting.AUTO : setting.defaultValue();
    }

    public static String json(List<ServiceInfo> services) {
        Map<String, Object> root = new LinkedHashMap<>();
        root.put("format", 1);
        root.put("services", services.stream().map(ServiceList::fields).toList());
        return new GsonBuilder()
                        .setPrettyPrinting()
                        .disableHtmlEscaping()
                        .create()
                        .toJson(root) + "\n";
    }

    private static Map<String, Object> fields(ServiceInfo service) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("kind", service.kind());
        fields.put("id", service.id());
        fields.put("description", service.description());
        fields.put("bundle", service.bundle());
        fields.put("suffixes", service.suffixes());
        fields.put(
                "settings", service.settings().stream().map(ServiceList::fields).toList());
        return fields;
    }

    private static Map<String, Object> fields(Setting<?> setting) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("name", setting.name());
        fields.put("type", setting.type());
        fields.put("default", defaultOf(setting));
        fields.put("range", setting.range());
        fields.put("help", setting.help());
        return fields;
    }
}
