package org.blockline.shell.console.internal;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.apache.felix.service.command.CommandProcessor;
import org.blockline.command.CommandRunner;
import org.blockline.command.Console;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** What the launcher calls for {@code blockline shell}: takes the process's console and returns its exit status. */
@Component(service = ToIntFunction.class, property = "blockline.shell=true")
public final class Shell implements ToIntFunction<Console> {
    private final CommandProcessor gogo;
    private final Supplier<List<String>> refresh;
    private final BundleContext framework;

    /** The launcher's {@code refresh} brings the container in line with the plugins folders, and returns problems. */
    @Activate
    public Shell(
            @Reference CommandProcessor gogo,
            @Reference(target = FolderWatch.REFRESH) Supplier<List<String>> refresh,
            BundleContext context) {
        this.gogo = gogo;
        this.refresh = refresh;
        this.framework = context.getBundle(0).getBundleContext();
    }

    @Override
    public int applyAsInt(Console process) {
        boolean interactive = isInteractive();
        try (Lines lines = interactive ? new TerminalLines(process) : new ScriptLines(process);
                Interpreter interpreter = new Interpreter(gogo, lines.console(), framework.getBundle())) {
            lines.attach(interpreter);
            int failure = CommandRunner.DONE;
            for (Optional<String> line = lines.next(); line.isPresent(); line = lines.next()) {
                // File Install would notice a change only at its next look.
                refresh.get().forEach(interpreter::warn);
                int status = interpreter.run(line.get());
                if (interpreter.hasExited()) {
                    return interpreter.exitStatus().orElse(interactive ? CommandRunner.DONE : failure);
                }
                if (process.cancelled()) {
                    return CommandRunner.INTERRUPTED;
                }
                failure = status == CommandRunner.DONE ? failure : status;
            }
            return interactive ? CommandRunner.DONE : failure;
        } catch (IOException e) {
            throw new IllegalStateException("The shell cannot read its input: " + e.getMessage(), e);
        }
    }

    /** Whether input and output are a terminal. The start script says, or on Windows leaves it to Java. */
    private static boolean isInteractive() {
        String said = System.getProperty("blockline.interactive", "false");
        return said.equals("true") || (said.equals("auto") && hasConsole());
    }

    @SuppressWarnings("SystemConsoleNull") // That script also asks for the console that is null without a terminal.
    private static boolean hasConsole() {
        return System.console() != null;
    }
}
