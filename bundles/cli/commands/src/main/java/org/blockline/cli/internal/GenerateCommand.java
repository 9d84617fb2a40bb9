package org.blockline.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.blockline.cli.internal.summary.Summaries;
import org.blockline.cli.internal.syntax.Arguments;
import org.blockline.cli.internal.syntax.Flag;
import org.blockline.cli.internal.syntax.Syntax;
import org.blockline.model.InputException;
import org.blockline.pipeline.Job;
import org.blockline.pipeline.ServiceInfo;
import org.blockline.result.Inspection;
import org.blockline.support.words.Wording;

/** {@code generate KIND NAME=VALUE...}. */
final class GenerateCommand implements Command {
    private static final String KIND = "generator";

    @Override
    public Syntax syntax() {
        return new Syntax(
                "KIND [NAME=VALUE...]",
                List.of(
                        "Makes a test network. NAME=VALUE is short for --set KIND.NAME=VALUE.",
                        "Without -o, an edge list or a table of points goes to standard output. A format with node attributes, such as"
                                + " -o network.gml, also keeps the known groups, for --truth group."),
                List.of(Syntax.OUTPUT, Syntax.Section.of("The network", Flag.SET, Flag.SEED), Syntax.RUNNING),
                List.of(KIND));
    }

    @Override
    public void run(Invocation invocation) {
        List<String> operands = invocation.arguments().operands();
        List<ServiceInfo> services = invocation.pipeline().services();
        List<String> kinds = services.stream()
                .filter(service -> service.kind().equals(KIND))
                .map(ServiceInfo::id)
                .toList();
        if (operands.isEmpty() || !kinds.contains(operands.get(0))) {
            throw invocation.misuse(
                    "takes a kind of network" + (operands.isEmpty() ? "" : ", not '" + operands.get(0) + "'") + ": "
                            + Wording.series(kinds, "or") + ".");
        }
        Arguments arguments = withParameters(invocation);
        Job job = invocation.pipeline().begin(invocation.request(arguments).withStage("transform"));
        for (Path output : invocation.outputs()) {
            job.checkOutput(Inspection.class, output);
        }
        Inspection network = job.inspect(job.generate(operands.get(0)));
        if (arguments.has(Flag.OUTPUT) || arguments.has(Flag.JSON)) {
            invocation.deliver(job, network, () -> Summaries.headline(network));
        } else {
            invocation.warn(network.warnings());
            invocation.export(
                    job, network, exporter(services, network.network().points().isPresent() ? "csv" : "edges"));
            invocation.warn(job.outputNotes());
        }
    }

    private static Arguments withParameters(Invocation invocation) {
        List<String> operands = invocation.arguments().operands();
        List<String> settings = new ArrayList<>(invocation.arguments().all(Flag.SET));
        for (String parameter : operands.subList(1, operands.size())) {
            if (parameter.indexOf('=') < 1) {
                throw invocation.misuse("takes parameters as NAME=VALUE, not '" + parameter + "'.");
            }
            settings.add(operands.get(0) + "." + parameter);
        }
        return invocation.arguments().with(Flag.SET, settings);
    }

    private static String exporter(List<ServiceInfo> services, String suffix) {
        return services.stream()
                .filter(service ->
                        service.kind().equals("exporter") && service.suffixes().contains(suffix))
                .map(ServiceInfo::id)
                .findFirst()
                .orElseThrow(() ->
                        new InputException("No exporter of ." + suffix + " files is installed. Name a file with -o."));
    }
}
