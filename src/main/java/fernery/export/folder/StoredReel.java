package fernery.export.folder;

import fernery.io.TextFile;
import fernery.library.Entry;
import fernery.library.ReelReader;
import fernery.library.ReelWriter;
import fernery.library.SearchPath;
import fernery.model.InspectorLayout;
import fernery.model.Metadata;
import fernery.reel.Clip;
import fernery.reel.Reel;
import fernery.text.InputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/**
 * The file in a folder of frames that holds the reel which they are of, with every preset and animation written out.
 * It is not a part of the manifest, since a long reel can only be parsed clip by clip.
 */
record StoredReel(Path file) {
    static final String NAME = "fernery-reel.toml";

    static StoredReel beside(Path manifest) {
        return new StoredReel(manifest.resolveSibling(NAME));
    }

    Reel read(SearchPath searchPath) {
        Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
        Function<String, Entry> none = name -> {
            throw new InputException("a recording's reel must hold its presets whole");
        };
        return new ReelReader(searchPath.with(folder), folder, none)
                .read(file.toString(), "", TextFile.read(file))
                .complete();
    }

    /** Returns whether the stored reel has the same frames as this one. */
    boolean matches(Reel reel) {
        return InputException.attempt(() -> TextFile.read(file).equals(ReelWriter.toml(reel, file))
                        || hasSameClips(read(SearchPath.NONE), reel, Clip::source))
                .orElse(false);
    }

    /** Returns whether two reels differ at most in their clips' animations, as they may from one release to the next. */
    static boolean hasSameFigures(Reel one, Reel other) {
        return hasSameClips(
                one,
                other,
                clip -> List.of(
                        clip.preset().family(),
                        clip.preset().settings(),
                        clip.seconds(),
                        clip.title(),
                        clip.isStill()));
    }

    private static boolean hasSameClips(Reel one, Reel other, Function<Clip, Object> compared) {
        Function<Clip, Object> all = clip -> List.of(
                compared.apply(clip.with(
                        clip.preset().with(Metadata.of(clip.preset().name())).with(InspectorLayout.AUTOMATIC))),
                clip.transition(),
                clip.transitionLength());
        return one.loops() == other.loops()
                && one.clips().stream()
                        .map(all)
                        .toList()
                        .equals(other.clips().stream().map(all).toList());
    }
}
