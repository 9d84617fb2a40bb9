package org.blockline.itests.container;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Constants;

/** Packs classes of the tests as a bundle with components. The bundle loads its own copies of them. */
final class PluginJar {
    private static final String DESCRIPTOR = """
            <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="%s" init="1" immediate="%b">
              <property name="version" type="Integer" value="%d"/>
              <property name="service.ranking" type="Integer" value="%d"/>
              <service><provide interface="%s"/></service>
              %s
              <implementation class="%s"/>
            </scr:component>
            """;

    private final String name;
    private final int version;
    private final int ranking;
    private final Map<String, byte[]> entries = new TreeMap<>();

    PluginJar(String name, int version, int ranking) {
        this.name = name;
        this.version = version;
        this.ranking = ranking;
    }

    /** A component for each service. Its constructor gets the properties, among them {@code version}. */
    PluginJar provide(Class<?> implementation, Class<?>... services) throws IOException {
        for (Class<?> service : services) {
            describe(implementation, service, false, "");
        }
        return add(implementation);
    }

    /** An immediate component whose constructor gets the pipeline. */
    PluginJar client(Class<?> implementation, Class<?> service) throws IOException {
        describe(
                implementation,
                service,
                true,
                "<reference name=\"pipeline\" interface=\"org.blockline.pipeline.Pipeline\" parameter=\"0\"/>");
        return add(implementation);
    }

    private void describe(Class<?> implementation, Class<?> service, boolean immediate, String reference) {
        String component = name + "." + service.getSimpleName();
        String xml = String.format(
                Locale.ROOT,
                DESCRIPTOR,
                component,
                immediate,
                version,
                ranking,
                service.getName(),
                reference,
                implementation.getName());
        entries.put("OSGI-INF/" + component + ".xml", xml.getBytes(StandardCharsets.UTF_8));
    }

    PluginJar add(Class<?> type) throws IOException {
        String path = type.getName().replace('.', '/') + ".class";
        try (InputStream bytes = type.getResourceAsStream("/" + path)) {
            entries.put(path, bytes.readAllBytes());
        }
        return this;
    }

    InputStream open() throws IOException {
        Manifest manifest = new Manifest();
        Attributes headers = manifest.getMainAttributes();
        headers.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        headers.putValue(Constants.BUNDLE_MANIFESTVERSION, "2");
        headers.putValue(Constants.BUNDLE_SYMBOLICNAME, name);
        headers.putValue(Constants.BUNDLE_VERSION, version + ".0.0");
        headers.putValue(
                Constants.IMPORT_PACKAGE,
                Stream.of(
                                "model",
                                "stage",
                                "loader",
                                "transform",
                                "objective",
                                "optimizer",
                                "filter",
                                "extractor",
                                "refiner",
                                "criterion",
                                "partitioner",
                                "analysis",
                                "result",
                                "pipeline")
                        .map(api -> "org.blockline." + api)
                        .collect(Collectors.joining(",")));
        headers.putValue("Service-Component", "OSGI-INF/*.xml");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarOutputStream jar = new JarOutputStream(bytes, manifest)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                jar.putNextEntry(new JarEntry(entry.getKey()));
                jar.write(entry.getValue());
            }
        }
        return new ByteArrayInputStream(bytes.toByteArray());
    }
}
