package org.blockline.cli.internal.serve;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.blockline.model.InputException;
import org.blockline.pipeline.StageException;

/** Answers requests one at a time and in their order. It keeps reading meanwhile, and so hears when to cancel. */
public final class Server {
    /** It rises only with a change that a client of the old protocol could not ignore. */
    private static final int PROTOCOL = 1;

    private static final long PROGRESS_MILLIS = 250;
    private static final long GRACE_MILLIS = 2_000;

    private final Wire wire;
    private final Advice advice;
    private final Function<Call, Message> answers;
    private final boolean traces;
    private final Queue<Call> unanswered = new ConcurrentLinkedQueue<>();

    /** With {@code traces}, the stack trace of each fault goes to standard error. */
    public Server(Wire wire, Advice advice, Function<Call, Message> answers, boolean traces) {
        this.wire = wire;
        this.advice = advice;
        this.answers = answers;
        this.traces = traces;
    }

    /** Serves until the input ends. That cancels what is left, so that the process does not outlive its client. */
    public void run(String version) {
        ExecutorService worker = Executors.newSingleThreadExecutor(task -> new Thread(task, "blockline-serve"));
        ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
        ScheduledFuture<?> reports = clock.scheduleWithFixedDelay(
                this::reportProgress, PROGRESS_MILLIS, PROGRESS_MILLIS, TimeUnit.MILLISECONDS);
        try {
            wire.write(new Message().with("protocol", PROTOCOL).with("version", version));
            for (Optional<Message> next = wire.read(); next.isPresent(); next = wire.read()) {
                if (String.valueOf(next.get().fields().get("call")).equals("\"cancel\"")) {
                    unanswered.forEach(Call::cancel);
                } else {
                    Call call = new Call(next.get());
                    unanswered.add(call);
                    worker.execute(() -> answer(call));
                }
            }
        } catch (EOFException e) {
            throw new InputException("serve's input ended before the last array did.", e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            unanswered.forEach(Call::cancel);
            reports.cancel(false);
            clock.shutdown();
            awaitEnd(worker);
        }
    }

    private static void awaitEnd(ExecutorService worker) {
        worker.shutdown();
        try {
            worker.awaitTermination(GRACE_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void answer(Call call) {
        try {
            finish(reply(call));
        } catch (RuntimeException | Error unsent) {
            // Half a reply may have gone out. Only the end of the output can tell the client not to wait for more.
            wire.hangUp();
            throw unsent;
        }
    }

    /** A client waits for the reply, so whatever is thrown must become one. */
    private Message reply(Call call) {
        Message reply;
        try {
            reply = answers.apply(call).with("status", "done");
        } catch (InputException | InvalidPathException refusal) {
            reply = failure("refused", String.valueOf(refusal.getMessage()));
        } catch (CancellationException cancelled) {
            reply = failure("cancelled", "The call was cancelled.");
        } catch (OutOfMemoryError full) {
            reply = failure(
                    "memory",
                    "This needs more than Java's heap of "
                            + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MB. Set the environment variable BLOCKLINE_HEAP to a larger one, such as 16g.");
        } catch (RuntimeException | Error fault) {
            if (traces) {
                fault.printStackTrace();
            }
            reply = failure(
                    "fault",
                    fault instanceof StageException
                            ? String.valueOf(fault.getMessage())
                            : "A fault in the program: " + fault
                                    + ". Please report it, with the trace that BLOCKLINE_TRACE=1 prints.");
        }
        return reply.with(
                "warnings", call.warnings().stream().map(advice::parts).toList());
    }

    private Message failure(String status, String message) {
        return new Message().with("status", status).with("message", advice.parts(message));
    }

    /** Under one lock with the progress, so that none follows its reply. */
    private synchronized void finish(Message reply) {
        send(reply);
        unanswered.remove();
    }

    private synchronized void reportProgress() {
        Call running = unanswered.peek();
        if (running != null) {
            send(running.progressReport());
        }
    }

    private void send(Message message) {
        try {
            wire.write(message);
        } catch (IOException nobodyListens) {
            unanswered.forEach(Call::cancel);
        }
    }
}
