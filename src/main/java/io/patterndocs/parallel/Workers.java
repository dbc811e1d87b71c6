package io.patterndocs.parallel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Spreads work over the cores, one item at a time, so that a few large items do not leave a core idle. */
public final class Workers {
    private Workers() {}

    /** Maps the items in parallel, keeping their order. An exception cancels the rest and is rethrown. */
    public static <T, R> List<R> map(List<T> items, Function<T, R> work) {
        List<@Nullable R> results = new ArrayList<>(Collections.nCopies(items.size(), null));
        AtomicInteger next = new AtomicInteger();
        Runnable worker = () -> {
            try {
                for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
                    results.set(i, work.apply(items.get(i)));
                }
            } finally {
                next.set(items.size());
            }
        };
        int helpers = Math.min(items.size(), Runtime.getRuntime().availableProcessors()) - 1;
        List<Background<Boolean>> started = new ArrayList<>();
        for (int i = 0; i < helpers; i++) {
            started.add(Background.start(() -> {
                worker.run();
                return true;
            }));
        }
        try {
            worker.run();
        } finally {
            started.forEach(Background::await);
        }
        return results.stream().<R>map(Objects::requireNonNull).toList();
    }

    /** As {@link #map}, for work that has no result. */
    public static <T> void forEach(List<T> items, Consumer<T> work) {
        map(items, item -> {
            work.accept(item);
            return item;
        });
    }
}
