package org.blockline.pipeline.engine.internal.method;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.blockline.model.Workers;

/** Two results that were worked out side by side. */
record Both<A, B>(A first, B second) {
    static <A, B> Both<A, B> of(Workers workers, Supplier<A> first, Supplier<B> second) {
        AtomicReference<A> a = new AtomicReference<>();
        AtomicReference<B> b = new AtomicReference<>();
        List<Runnable> tasks = List.of(() -> a.set(first.get()), () -> b.set(second.get()));
        workers.forEach(tasks.size(), task -> tasks.get(task).run());
        return new Both<>(Objects.requireNonNull(a.get()), Objects.requireNonNull(b.get()));
    }
}
