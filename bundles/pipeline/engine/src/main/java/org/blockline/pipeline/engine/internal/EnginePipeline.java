package org.blockline.pipeline.engine.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.blockline.pipeline.Job;
import org.blockline.pipeline.Pipeline;
import org.blockline.pipeline.Request;
import org.blockline.pipeline.ServiceInfo;
import org.blockline.pipeline.engine.internal.catalog.Catalog;
import org.blockline.pipeline.engine.internal.catalog.Kind;
import org.blockline.pipeline.engine.internal.catalog.Provider;
import org.blockline.stage.Setting;

/** Gives each job a snapshot of the stages and of the site's configuration. */
final class EnginePipeline implements Pipeline {
    private final Supplier<Catalog> catalog;
    private final Supplier<Map<String, String>> site;
    private final String version;

    EnginePipeline(Supplier<Catalog> catalog, Supplier<Map<String, String>> site, String version) {
        this.catalog = catalog;
        this.site = site;
        this.version = version;
    }

    @Override
    public List<ServiceInfo> services() {
        return catalog(site.get()).all().stream().map(Provider::info).toList();
    }

    @Override
    public List<String> problems() {
        Map<String, String> configured = site.get();
        Catalog now = catalog(configured);
        Kind.ALL.forEach(now::of);
        List<String> problems = new ArrayList<>(now.problems());
        problems.addAll(new SiteChoices(configured).warnings());
        return problems;
    }

    @Override
    public Map<String, String> siteDefaults() {
        Map<String, String> configured = site.get();
        Map<String, String> defaults = new LinkedHashMap<>(new SiteChoices(configured).all());
        for (Provider<?> provider : catalog(configured).all()) {
            for (Setting<?> setting : provider.settings()) {
                SettingKey key = new SettingKey(provider, setting);
                String text = configured.getOrDefault(key.qualified(), configured.get(key.plain()));
                if (text != null) {
                    defaults.put(key.qualified(), text);
                }
            }
        }
        return Collections.unmodifiableMap(defaults);
    }

    @Override
    public Job begin(Request request) {
        Map<String, String> configured = site.get();
        return new EngineJob(request, catalog(configured), configured, version);
    }

    private Catalog catalog(Map<String, String> configured) {
        return catalog.get().with(WrittenPreset.all(configured));
    }
}
