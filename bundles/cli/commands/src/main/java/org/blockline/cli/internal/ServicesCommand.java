package org.blockline.cli.internal;

import java.util.List;
import org.blockline.cli.internal.summary.ServiceList;
import org.blockline.cli.internal.syntax.Flag;
import org.blockline.cli.internal.syntax.Syntax;
import org.blockline.cli.internal.terminal.Terminal;
import org.blockline.pipeline.ServiceInfo;
import org.blockline.support.words.Wording;

/** {@code services}. */
final class ServicesCommand implements Command {
    @Override
    public Syntax syntax() {
        return new Syntax(
                "[KIND|ID...]",
                List.of("Lists the installed stages with their bundles and settings: all, or those of the given"
                        + " kinds and ids. Change a setting with --set ID.NAME=VALUE."),
                List.of(Syntax.Section.of("The result", Flag.JSON), Syntax.RUNNING),
                List.of());
    }

    @Override
    public void run(Invocation invocation) {
        List<ServiceInfo> all = invocation.pipeline().services();
        invocation.warn(invocation.pipeline().problems());
        List<String> wanted = invocation.arguments().operands();
        for (String word : wanted) {
            if (all.stream().noneMatch(service -> named(service, word))) {
                List<String> kinds =
                        all.stream().map(ServiceInfo::kind).distinct().toList();
                throw invocation.misuse(
                        "knows no kind or id '" + word + "'. The kinds are " + Wording.series(kinds, "and") + ".");
            }
        }
        List<ServiceInfo> shown = all.stream()
                .filter(service -> wanted.isEmpty() || wanted.stream().anyMatch(word -> named(service, word)))
                .toList();
        Terminal terminal = invocation.terminal();
        ServiceList list = new ServiceList(shown, invocation.pipeline().siteDefaults());
        terminal.print(invocation.arguments().has(Flag.JSON) ? list.json() : list.text(terminal.width()));
    }

    private static boolean named(ServiceInfo service, String word) {
        return service.id().equals(word)
                || service.kind().equals(word)
                || ServiceList.plural(service.kind()).equals(word);
    }
}
