package org.blockline.itests.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.osgi.Clazz;
import aQute.bnd.osgi.Descriptors.TypeRef;
import aQute.bnd.version.Version;
import aQute.bnd.version.VersionRange;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md. */
class ArchitectureIT {
    private static final Path ROOT = Path.of(System.getProperty("blockline.root"));

    /** The terminal of the launcher's shell. Karaf has its own. */
    private static final String OWN_SHELL = "org.blockline.shell.console";

    private static final Set<String> MAY_USE_OSGI = Set.of(
            "org.blockline.pipeline.engine", "org.blockline.cli.commands", "org.blockline.shell.commands", OWN_SHELL);

    /** The version of each OSGi package in Release 7. A package that is new to the product must be added here. */
    private static final Map<String, String> RELEASE_7 = Map.of(
            "org.osgi.dto",
            "1.1",
            "org.osgi.framework",
            "1.9",
            "org.osgi.framework.wiring",
            "1.2",
            "org.osgi.service.cm",
            "1.6",
            "org.osgi.service.component",
            "1.4",
            "org.osgi.service.component.runtime",
            "1.4",
            "org.osgi.service.component.runtime.dto",
            "1.4");

    private static List<Built> bundles;
    private static List<Built> apis;
    private static List<Built> providers;

    @BeforeAll
    static void readBundles() throws Exception {
        bundles = Built.all();
        apis = bundles.stream().filter(Built::isApi).toList();
        providers = bundles.stream()
                .filter(bundle -> !bundle.isApi() && !bundle.isLibrary())
                .toList();
    }

    private static List<String> matches(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    /** The pom of each module under bundles, by the name of its bundle. */
    private static Map<String, String> poms() throws IOException {
        Map<String, String> poms = new TreeMap<>();
        for (String module : matches("<module>(.*)</module>", Files.readString(ROOT.resolve("bundles/pom.xml")))) {
            poms.put(
                    Built.PREFIX + module.replace('/', '.'),
                    Files.readString(ROOT.resolve("bundles/" + module + "/pom.xml")));
        }
        return poms;
    }

    @Test
    void everyModuleButSharedCodeIsABundleInAFeature() throws IOException {
        List<String> modules = poms().keySet().stream()
                .filter(name -> !name.endsWith(".support") || name.endsWith(".loader.support"))
                .toList();
        String features = Files.readString(ROOT.resolve("features/src/main/feature/feature.xml"));

        assertThat(bundles).extracting(Built::name).containsExactlyInAnyOrderElementsOf(modules);
        assertThat(matches("mvn:org.blockline/([^/]+)/", features))
                .containsExactlyInAnyOrderElementsOf(
                        modules.stream().filter(name -> !name.equals(OWN_SHELL)).toList());
    }

    /** A pom without a description inherits the project's. */
    @Test
    void eachBundleIsNamedByADescriptionOfItsOwn() throws IOException {
        Map<String, String> poms = poms();
        assertThat(bundles)
                .allSatisfy(bundle -> assertThat(poms.get(bundle.name()))
                        .contains("<description>" + bundle.headers().getValue("Bundle-Name") + "</description>"));
    }

    @Test
    void providersExportNothingAndKeepTheirClassesInternal() {
        assertThat(providers).isNotEmpty().allSatisfy(provider -> {
            assertThat(provider.exports().keySet()).isEmpty();
            assertThat(provider.descriptors()).isNotEmpty();
            assertThat(provider.classes())
                    .extracting(Clazz::getFQN)
                    .allMatch(name -> name.contains(".internal.") || name.startsWith("org.blockline.support."));
        });
    }

    @Test
    void nothingDependsOnAProvider() throws IOException {
        Set<String> exported = bundles.stream()
                .filter(bundle -> !providers.contains(bundle))
                .flatMap(api -> api.exports().keySet().stream())
                .collect(Collectors.toSet());
        assertThat(bundles).allSatisfy(bundle -> {
            assertThat(bundle.imports().keySet())
                    .filteredOn(name -> name.startsWith(Built.PREFIX))
                    .isSubsetOf(exported);
            assertThat(bundle.header("Require-Bundle").keySet()).isEmpty();
            assertThat(bundle.header("DynamicImport-Package").keySet()).isEmpty();
        });

        // A provider's tests may use another provider.
        List<String> forbidden = providers.stream().map(Built::name).toList();
        poms().forEach((module, pom) -> assertThat(matches("(?s)<dependency>(.*?)</dependency>", pom))
                .as(module)
                .filteredOn(dependency -> !dependency.contains("<scope>test</scope>"))
                .flatMap(dependency -> matches("<artifactId>(.*)</artifactId>", dependency))
                .doesNotContainAnyElementsOf(forbidden));
    }

    @Test
    void apiBundlesHoldNoComponentAndNeedNoLibrary() {
        assertThat(apis).isNotEmpty().allSatisfy(api -> {
            assertThat(api.descriptors()).isEmpty();
            assertThat(api.exports().keySet()).isNotEmpty().noneMatch(name -> name.contains("internal"));
            assertThat(api.imports().keySet()).allMatch(name -> name.startsWith(Built.PREFIX));
        });
    }

    @Test
    void librariesHoldNoComponentAndMarkTheirPackagesInternal() {
        assertThat(bundles).filteredOn(Built::isLibrary).isNotEmpty().allSatisfy(library -> {
            assertThat(library.descriptors()).isEmpty();
            assertThat(library.exports().values())
                    .isNotEmpty()
                    .allMatch(attributes -> "true".equals(attributes.get("x-internal:")));
        });
    }

    @Test
    void eachExportedPackageHasItsOwnVersionAndEachImportARange() {
        assertThat(apis)
                .allSatisfy(api -> assertThat(api.classes())
                        .filteredOn(type -> type.getFQN().endsWith(".package-info"))
                        .hasSize(api.exports().size())
                        .allMatch(type -> annotations(type).contains("org.osgi.annotation.versioning.Version")));
        assertThat(bundles)
                .allSatisfy(bundle -> bundle.imports().forEach((name, attributes) -> {
                    if (name.startsWith(Built.PREFIX)) {
                        assertThat(attributes.getVersion()).as(name).matches("\\[[\\d.]+,[\\d.]+\\)");
                    }
                }));
    }

    @Test
    void eachExportedInterfaceIsForProvidersOrForConsumers() {
        List<Clazz> interfaces = apis.stream()
                .flatMap(api -> api.classes().stream())
                .filter(type -> type.isInterface() && type.isPublic())
                .toList();

        assertThat(interfaces)
                .isNotEmpty()
                .allSatisfy(type -> assertThat(annotations(type))
                        .containsAnyOf(
                                "org.osgi.annotation.versioning.ProviderType",
                                "org.osgi.annotation.versioning.ConsumerType"));
    }

    private static List<String> annotations(Clazz type) {
        return type.annotations().stream().map(TypeRef::getFQN).toList();
    }

    @Test
    void algorithmsArePlainClassesThatKnowNothingOfOsgi() {
        assertThat(bundles)
                .filteredOn(bundle -> bundle.imports().keySet().stream().anyMatch(name -> name.startsWith("org.osgi.")))
                .extracting(Built::name)
                .isNotEmpty()
                .isSubsetOf(MAY_USE_OSGI);
        assertThat(bundles)
                .allSatisfy(bundle ->
                        assertThat(bundle.header("Bundle-Activator").keySet()).isEmpty());
    }

    @Test
    void nothingAsksForMoreThanRelease7AndDeclarativeServices14() {
        assertThat(bundles).allSatisfy(bundle -> {
            bundle.imports().forEach((name, attributes) -> {
                if (name.startsWith("org.osgi.")) {
                    assertThat(RELEASE_7).containsKey(name);
                    assertThat(new VersionRange(attributes.getVersion()).includes(new Version(RELEASE_7.get(name))))
                            .as(name)
                            .isTrue();
                }
            });
            assertThat(matches(
                            "osgi.component\\)\\(version>=([\\d.]+)",
                            bundle.header("Require-Capability").toString()))
                    .hasSize(providers.contains(bundle) ? 1 : 0)
                    .allMatch(version -> new Version(version).compareTo(new Version(1, 4, 0)) <= 0);
            assertThat(matches("xmlns/scr/v([\\d.]+)", String.join("", bundle.descriptors())))
                    .allMatch(version -> new Version(version).compareTo(new Version(1, 4, 0)) <= 0);
        });
    }
}
