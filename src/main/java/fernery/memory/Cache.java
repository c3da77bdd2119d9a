package fernery.memory;

import fernery.concurrent.CancellableLock;
import java.lang.ref.SoftReference;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongBiFunction;

/**
 * A least-recently-used cache whose entries count against the {@link MemoryBudget}. It is safe to share between
 * threads.
 *
 * <p>Values are held by soft references, so the garbage collector can also free them for work that cannot reserve its
 * memory in advance, such as deriving a plant. An entry may therefore vanish at any time, so cache only values that can
 * be computed again.
 */
public final class Cache<K, V> {
    private final MemoryBudget budget;
    private final int maxEntries;
    private final ToLongBiFunction<K, V> weigher;
    private final Map<K, Slot> slots = new HashMap<>();

    /** The entry for one key. Its value is null until computed, and after it has been garbage collected. */
    final class Slot {
        private final K key;
        private final CancellableLock lock = new CancellableLock();
        private volatile SoftReference<V> value = new SoftReference<>(null);
        long lastUse;

        private Slot(K key) {
            this.key = key;
        }

        long bytes() {
            V known = value.get();
            return known == null ? 0 : weigher.applyAsLong(key, known);
        }

        void evict() {
            slots.remove(key);
        }
    }

    /**
     * Creates an empty cache.
     *
     * @param maxEntries the maximum number of entries, so that an animation whose frames each need a new value does
     *     not push everything else out of the budget
     * @param weigher estimates an entry's size in bytes. It is called often and under a lock, so it must be fast and
     *     must not take a lock itself
     */
    public Cache(int maxEntries, ToLongBiFunction<K, V> weigher) {
        this(MemoryBudget.HEAP, maxEntries, weigher);
    }

    Cache(MemoryBudget budget, int maxEntries, ToLongBiFunction<K, V> weigher) {
        this.budget = budget;
        this.maxEntries = maxEntries;
        this.weigher = weigher;
        budget.register(this);
    }

    /**
     * Returns the key's value, computing it if it is not cached. Threads that ask for the same key share one
     * computation. If that fails or is cancelled, the next caller runs its own function. The function is never stored,
     * since it may refer to its caller's listeners and so keep a whole window from being garbage collected.
     */
    public V get(K key, Function<K, V> compute) {
        Slot slot = use(key);
        V known = slot.value.get();
        return known != null ? known : slot.lock.holding(() -> fill(slot, compute));
    }

    private V fill(Slot slot, Function<K, V> compute) {
        V value = slot.value.get();
        if (value == null) {
            value = compute.apply(slot.key);
            slot.value = new SoftReference<>(value);
            put(slot.key, value);
        }
        return value;
    }

    /** Stores a value as the most recently used, and evicts other entries if the caches are over budget. */
    public void put(K key, V value) {
        synchronized (budget) {
            Slot slot = use(key);
            slot.value = new SoftReference<>(value);
            budget.evictExcess(slot.lastUse);
        }
    }

    /** Returns the key's value if it is cached. This does not count as a use of the entry. */
    public Optional<V> peek(K key) {
        synchronized (budget) {
            return Optional.ofNullable(slots.get(key)).map(slot -> slot.value.get());
        }
    }

    public void remove(K key) {
        synchronized (budget) {
            slots.remove(key);
        }
    }

    /** Returns the keys that may have a value at present. */
    public List<K> keys() {
        synchronized (budget) {
            return List.copyOf(slots.keySet());
        }
    }

    /** Removes and returns any one value that passes the test. */
    Optional<V> take(Predicate<V> test) {
        synchronized (budget) {
            for (Slot slot : slots.values()) {
                V value = slot.value.get();
                if (value != null && test.test(value)) {
                    slot.evict();
                    return Optional.of(value);
                }
            }
            return Optional.empty();
        }
    }

    private Slot use(K key) {
        synchronized (budget) {
            Slot slot = slots.computeIfAbsent(key, Slot::new);
            slot.lastUse = budget.nextUse();
            if (slots.size() > maxEntries) {
                Collections.min(slots.values(), Comparator.comparingLong(other -> other.lastUse))
                        .evict();
            }
            return slot;
        }
    }

    Collection<Slot> slots() {
        return slots.values();
    }

    long bytes() {
        long total = 0;
        for (Slot slot : slots.values()) {
            total += slot.bytes();
        }
        return total;
    }
}
