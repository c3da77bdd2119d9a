package fernery.figure;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** Keeps the few most recently used results, since an animation's frames ask for the same ones again and again. */
public final class LruCache<K, V> {
    private final int capacity;
    private final Map<K, Lazy<V>> recent = new LinkedHashMap<>(16, 0.75f, true);

    public LruCache(int capacity) {
        this.capacity = capacity;
    }

    /** Threads that ask for the same key share one computation. One that fails or is cancelled is tried afresh. */
    public V get(K key, Function<K, V> compute) {
        return entry(key, compute).get();
    }

    private synchronized Lazy<V> entry(K key, Function<K, V> compute) {
        Lazy<V> entry = recent.computeIfAbsent(key, absent -> new Lazy<>(() -> compute.apply(absent)));
        if (recent.size() > capacity) {
            recent.remove(recent.keySet().iterator().next());
        }
        return entry;
    }
}
