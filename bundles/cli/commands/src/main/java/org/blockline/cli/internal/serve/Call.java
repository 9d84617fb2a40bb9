package org.blockline.cli.internal.serve;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.blockline.command.Console;
import org.blockline.pipeline.Monitor;

/** One request while it is answered. As a console it has no streams, since the real ones carry the protocol. */
public final class Call implements Console, Monitor {
    private final Message request;
    private final Set<String> warnings = new LinkedHashSet<>();
    private volatile String stage = "starting";
    private volatile double share;
    private volatile boolean cancelled;

    Call(Message request) {
        this.request = request;
    }

    public Message request() {
        return request;
    }

    /** The reply carries these, even if it is a refusal. */
    public void warn(Collection<String> more) {
        warnings.addAll(more);
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    @Override
    public void progress(String newStage, double newShare) {
        stage = newStage;
        share = newShare;
    }

    Message progressReport() {
        return new Message().with("status", "progress").with("stage", stage).with("share", share);
    }

    void cancel() {
        cancelled = true;
    }

    @Override
    public boolean cancelled() {
        return cancelled;
    }

    @Override
    public Path folder() {
        return Path.of(request.has("folder") ? request.text("folder") : "");
    }

    @Override
    public InputStream in() {
        return InputStream.nullInputStream();
    }

    @Override
    public OutputStream out() {
        return OutputStream.nullOutputStream();
    }

    @Override
    public OutputStream err() {
        return OutputStream.nullOutputStream();
    }
}
