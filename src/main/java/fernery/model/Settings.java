package fernery.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The values that a preset gives to parameters. It is immutable, and each value has passed its parameter's checks. */
public final class Settings {
    public static final Settings NONE = new Settings(Map.of());

    private final Map<String, Object> values;

    private Settings(Map<String, Object> values) {
        this.values = values;
    }

    /** The value, or the parameter's fallback. */
    public <T> T get(Parameter<T> parameter) {
        Object value = values.get(parameter.key());
        return value == null ? parameter.fallback() : parameter.cast(value);
    }

    public int whole(Parameter<Double> parameter) {
        return get(parameter).intValue();
    }

    /** The value, if it was given. */
    public <T> Optional<T> find(Parameter<T> parameter) {
        return Optional.ofNullable(values.get(parameter.key())).map(parameter::cast);
    }

    public boolean has(Parameter<?> parameter) {
        return values.containsKey(parameter.key());
    }

    /** Whether both give the parameter the same value, or both leave it out. */
    public boolean agreeOn(Parameter<?> parameter, Settings others) {
        return find(parameter).equals(others.find(parameter));
    }

    /** The value or fallback as TOML would hold it. */
    public <T> Object plain(Parameter<T> parameter) {
        return parameter.type().write(get(parameter));
    }

    public Set<String> keys() {
        return Set.copyOf(values.keySet());
    }

    /** Goes through the plain form, so that it is validated and is exactly what a saved preset would read back. */
    public <T> Settings with(Parameter<T> parameter, T value) {
        return withPlain(parameter, parameter.type().write(value));
    }

    public Settings withPlain(Parameter<?> parameter, Object plain) {
        Map<String, Object> changed = new HashMap<>(values);
        changed.put(parameter.key(), parameter.read(plain));
        return new Settings(changed);
    }

    public Settings withAll(Settings overrides) {
        Map<String, Object> changed = new HashMap<>(values);
        changed.putAll(overrides.values);
        return new Settings(changed);
    }

    /** With the values that the others give these parameters, and without those that they leave out. */
    public Settings copying(List<Parameter<?>> parameters, Settings others) {
        Map<String, Object> changed = new HashMap<>(values);
        parameters.forEach(parameter -> changed.compute(parameter.key(), (key, own) -> others.values.get(key)));
        return new Settings(changed);
    }

    /** Only the keys of one section. */
    public Settings section(String name) {
        Map<String, Object> kept = new HashMap<>(values);
        kept.keySet().removeIf(key -> !key.startsWith(name + "."));
        return new Settings(kept);
    }

    public Settings without(Parameter<?> parameter) {
        Map<String, Object> changed = new HashMap<>(values);
        changed.remove(parameter.key());
        return new Settings(changed);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Settings settings && values.equals(settings.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return values.toString();
    }
}
