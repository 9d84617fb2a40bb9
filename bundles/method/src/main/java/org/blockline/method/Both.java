package org.blockline.method;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.blockline.model.Workers;

/** The results of two steps that ran side by side, since neither keeps all threads busy. */
record Both<A, B>(A first, B second) {
    static <A, B> Both<A, B> of(Workers workers, Supplier<A> first, Supplier<B> second) {
        List<A> firsts = new ArrayList<>();
        List<B> seconds = new ArrayList<>();
        workers.forEach(2, task -> {
            if (task == 0) {
                firsts.add(first.get());
            } else {
                seconds.add(second.get());
            }
        });
        return new Both<>(firsts.get(0), seconds.get(0));
    }
}
