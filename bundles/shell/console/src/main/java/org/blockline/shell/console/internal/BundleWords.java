package org.blockline.shell.console.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.osgi.framework.Bundle;

/** One of Felix's commands, which know only numbers and URLs, for words that are bundles' names and jars' paths. */
record BundleWords(String command, Bundle framework) implements Function {
    @Override
    public Object execute(CommandSession session, List<Object> words) throws Exception {
        List<Object> spelled = new ArrayList<>();
        for (Object word : words) {
            // A pattern such as *.jar arrives as a list of paths.
            for (Object one : word instanceof Collection<?> several ? several : List.of(word)) {
                spelled.add(spelled(one, session.currentDir()));
            }
        }
        return ((Function) session.get("felix:" + command)).execute(session, spelled);
    }

    private Object spelled(Object word, Path folder) {
        if (word instanceof Bundle bundle) {
            return String.valueOf(bundle.getBundleId());
        }
        String text = word.toString();
        // A number, a flag, or a URL, whose scheme is longer than a drive's letter.
        if (text.matches("[0-9]+|-.*|[a-z]{2,}:.*")) {
            return word;
        }
        Path jar = folder.resolve(text);
        if (Files.isRegularFile(jar)) {
            return jar.normalize().toUri().toString();
        }
        return Stream.of(framework.getBundleContext().getBundles())
                .filter(bundle -> text.equals(bundle.getSymbolicName()))
                .map(bundle -> String.valueOf(bundle.getBundleId()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("'" + text
                        + "' is neither a file nor a bundle. Type ls for the one, and lb -s for the other."));
    }
}
