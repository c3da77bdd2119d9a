package fernery.library;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.model.Preset;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ShelfTest {
    private static List<Entry> bundled() {
        return Stream.concat(BundledPresets.all().stream(), BundledReels.all().stream())
                .toList();
    }

    private static List<String> ids(Predicate<Preset> wanted) {
        return BundledPresets.all().stream()
                .filter(entry -> wanted.test(entry.preset()))
                .map(Entry::id)
                .toList();
    }

    @ParameterizedTest
    @EnumSource
    void eachHoldsRealPresetsOnceInItsOwnOrder(Shelf shelf) {
        assertThat(shelf.select(bundled()))
                .map(Entry::id)
                .doesNotHaveDuplicates()
                .isEqualTo(shelf.ids());
    }

    @ParameterizedTest
    @EnumSource
    void itsTitleFindsAllThatIsOnIt(Shelf shelf) {
        assertThat(shelf.select(bundled())).map(Entry::words).allMatch(Entry.matching(shelf.title()));
    }

    @Test
    void noPlantFlameDeepPlaceOrClassicIsLeftOff() {
        assertThat(Shelf.PLANTS.ids())
                .containsAll(ids(preset ->
                        preset.family().id().equals("plant") && !preset.name().contains("Hilbert")));
        assertThat(Shelf.FLAMES.ids())
                .hasSameElementsAs(ids(preset -> preset.family().id().equals("flame")));
        assertThat(Shelf.DEEP_DIVES.ids()).containsAll(ids(Preset::isDeep));
        assertThat(Shelf.CLASSICS.ids())
                .hasSameElementsAs(ids(preset -> preset.metadata().tags().contains("classic")));
    }

    @Test
    void aPersonalPresetWithABundledIdIsNotOnIt() {
        Entry own = new Entry("two-storms", Fixtures.preset("acacia"), Entry.Origin.PERSONAL);

        assertThat(Shelf.FLAMES.select(List.of(own))).isEmpty();
    }
}
