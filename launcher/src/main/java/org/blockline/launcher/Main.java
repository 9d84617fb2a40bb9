package org.blockline.launcher;

import java.io.IOException;
import java.util.List;
import org.blockline.command.CommandRunner;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;

/** The program: starts the container and hands it the arguments. */
public final class Main {
    private Main() {}

    public static void main(String[] args) throws BundleException, IOException {
        // The framework's threads would keep the process alive.
        Thread.currentThread().setUncaughtExceptionHandler((thread, fault) -> {
            fault.printStackTrace();
            System.exit(CommandRunner.FAULT);
        });
        Home home = Home.ofLauncher();
        BundleCache cache = BundleCache.create();
        Runtime.getRuntime().addShutdownHook(new Thread(cache::delete));
        Container container = new Container(cache, home.libraries());
        List<Bundle> bundles = container.install(home.api());
        bundles.addAll(container.install(home.bundles()));
        container.start(bundles);
        System.exit(container.service(CommandRunner.class).run(List.of(args), new ProcessConsole()));
    }
}
