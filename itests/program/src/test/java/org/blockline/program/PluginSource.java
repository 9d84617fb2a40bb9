package org.blockline.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** A plug-in with one optimizer that keeps the file's order, written and compiled as a test needs it. */
final class PluginSource {
    private static final String SOURCE = """
            package probe;
            import org.blockline.model.*;
            import org.blockline.stage.*;
            public class Probe implements org.blockline.optimizer.Optimizer {
                static final Setting<String> WORD = Setting.text("word", "plain", "What it says.");
                public Probe() throws Exception { %s }
                public String id() { return "%s"; }
                public String description() { return "Keeps the order"; }
                public java.util.List<Setting<?>> settings() { return java.util.List.of(WORD); }
                public Ordering optimize(Graph graph, org.blockline.objective.Objective objective, Context context) {
                    %s
                    return Ordering.identity(graph.nodeCount());
                }
            }
            """;
    private static final String COMPONENT = """
            <component xmlns="http://www.osgi.org/xmlns/scr/v1.4.0" name="%s">
              <implementation xmlns="" class="probe.Probe"/>
              <property xmlns="" name="service.ranking" type="Integer" value="%s"/>
              <service xmlns=""><provide interface="org.blockline.optimizer.Optimizer"/></service>
            </component>
            """;

    private final String id;
    private final Map<String, String> headers = new LinkedHashMap<>();
    private String construction = "";
    private String work = "";
    private int ranking;

    PluginSource(String id) {
        this.id = id;
        headers.put("Manifest-Version", "1.0");
        headers.put("Bundle-ManifestVersion", "2");
        headers.put("Bundle-SymbolicName", "probe." + id);
        headers.put("Service-Component", "probe.xml");
        headers.put(
                "Import-Package",
                "org.blockline.model,org.blockline.stage,org.blockline.objective,org.blockline.optimizer");
    }

    /** Sets a header of the manifest. An empty value takes it out. */
    PluginSource header(String name, String value) {
        headers.put(name, value);
        return this;
    }

    PluginSource ranking(int value) {
        ranking = value;
        return this;
    }

    /** Statements for the constructor. */
    PluginSource whenMade(String statements) {
        construction = statements;
        return this;
    }

    /** Statements for {@code optimize}. */
    PluginSource whenRun(String statements) {
        work = statements;
        return this;
    }

    /** Makes it print the name and then its setting {@code word} to standard error on each run. */
    PluginSource saying(String name) {
        return whenRun("System.err.println(\"" + name + " says \" + context.get(WORD));");
    }

    /** The jar appears in one step. */
    Path writeTo(Path jar) throws IOException {
        Path scratch = Files.createTempDirectory(Program.ROOT.resolve("itests/program/target"), "plugin");
        Path source = Files.writeString(scratch.resolve("Probe.java"), SOURCE.formatted(construction, id, work));
        String api = Stream.of(Program.HOME.resolve("api").toFile().listFiles())
                .map(File::toString)
                .collect(Collectors.joining(File.pathSeparator));
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", api, source.toString()))
                .isZero();
        Manifest manifest = new Manifest();
        headers.values().removeIf(String::isEmpty);
        headers.forEach(manifest.getMainAttributes()::putValue);
        Path draft = Files.createDirectories(jar.getParent()).resolve(".draft");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(draft), manifest)) {
            out.putNextEntry(new JarEntry("probe/Probe.class"));
            Files.copy(scratch.resolve("Probe.class"), out);
            out.putNextEntry(new JarEntry("probe.xml"));
            out.write(COMPONENT.formatted("probe." + id, ranking).getBytes(StandardCharsets.UTF_8));
        }
        return Files.move(draft, jar, StandardCopyOption.ATOMIC_MOVE);
    }
}
