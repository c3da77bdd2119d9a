package fernery.model;

/**
 * The type of a whole preset inside another. A file holds it as a table, which the code that reads the file must replace
 * with the {@link Preset}.
 */
public record PresetType() implements Type<Preset> {
    @Override
    public Preset read(Object plain) {
        if (plain instanceof Preset preset) {
            return preset;
        }
        throw TomlValues.mismatch(plain, this);
    }

    @Override
    public Object write(Preset value) {
        return value;
    }

    @Override
    public String describe() {
        return "a table that holds a whole preset";
    }
}
