package org.blockline.cli.internal;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.blockline.cli.internal.serve.Advice;
import org.blockline.cli.internal.serve.Call;
import org.blockline.cli.internal.serve.Message;
import org.blockline.cli.internal.serve.Server;
import org.blockline.cli.internal.serve.Wire;
import org.blockline.cli.internal.syntax.Flag;
import org.blockline.cli.internal.syntax.Syntax;

/**
 * {@code serve}.
 *
 * @param refresh brings the container in line with the plug-in folders, and gives the problems that are new
 */
record ServeCommand(String version, Supplier<List<String>> refresh) implements Command {
    @Override
    public Syntax syntax() {
        return new Syntax(
                "",
                List.of("Keeps Blockline running for another program, such as the Python package. It answers the"
                        + " requests on standard input until that ends, and opens no port. The manual's page"
                        + " protocol.md describes them."),
                List.of(Syntax.Section.of("Running", Flag.PLUGINS, Flag.HELP)),
                List.of());
    }

    @Override
    public void run(Invocation invocation) {
        if (!invocation.arguments().operands().isEmpty()) {
            throw invocation.misuse("takes no file: each request brings its own network.");
        }
        invocation.progress().close();
        Advice advice = new Advice(invocation.pipeline()::services);
        ServedCalls calls = new ServedCalls(invocation.pipeline(), advice);
        boolean traces =
                !invocation.console().variable("BLOCKLINE_TRACE").orElse("").isEmpty();
        Wire wire = new Wire(invocation.console().in(), invocation.console().out());
        Function<Call, Message> answers = call -> {
            call.warn(refresh.get());
            return calls.answer(call);
        };
        new Server(wire, advice, answers, traces).run(version);
    }
}
