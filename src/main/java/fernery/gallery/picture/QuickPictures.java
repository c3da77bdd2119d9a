package fernery.gallery.picture;

import fernery.compose.Moment;
import fernery.model.Size;
import fernery.playback.CachedAnimation;
import fernery.playback.RenderAhead;
import java.util.Optional;

/** Gives the first picture for each request: from the playback cache if it has one, and otherwise drawn live. */
final class QuickPictures {
    private final PictureMaker maker;
    private volatile Optional<RenderAhead> ahead = Optional.empty();

    QuickPictures(PictureMaker maker) {
        this.maker = maker;
    }

    void playFrom(RenderAhead cache) {
        ahead = Optional.of(cache);
    }

    private Optional<CachedAnimation> cached(Moment moment, Size size) {
        return ahead.flatMap(cache -> cache.of(moment, size));
    }

    /** Returns whether an animation plays from the cache, or soon will. This is quick. */
    boolean usesCache(Moment moment, Size size) {
        return cached(moment, size)
                .filter(animation -> animation.isPlaying() || animation.isAwaited())
                .isPresent();
    }

    /**
     * Returns whether the cache has started to play since a picture was requested, which makes its preview needless.
     */
    boolean overtakes(PictureRequest live) {
        return live.finishes()
                && cached(live.moment(), live.size())
                        .filter(animation -> animation.isPlaying() && !animation.helps())
                        .isPresent();
    }

    RenderResult picture(PictureRequest request) {
        Optional<CachedAnimation> cached = cached(request.moment(), request.size());
        if (cached.filter(animation -> animation.isQuick(request.moment().time()))
                .isPresent()) {
            return maker.exact(request);
        }
        return ahead.flatMap(cache -> cache.frame(request.moment(), request.size(), !request.edit()))
                .map(frame -> maker.decoded(request, frame))
                .orElseGet(() -> live(request, cached));
    }

    private RenderResult live(PictureRequest request, Optional<CachedAnimation> cached) {
        long began = System.nanoTime();
        boolean ticks = !request.edit() && cached.isPresent();
        boolean helps = ticks && cached.get().helps();
        RenderResult result = helps
                ? maker.exact(request)
                : maker.quick(request, ticks ? steadiness(cached.get()) : DynamicResolution.Steadiness.FREE);
        double seconds = (double) (System.nanoTime() - began) / 1e9;
        if (helps) {
            ahead.orElseThrow().offer(request.moment(), result.info(), result.frame(), seconds);
        } else if (ticks) {
            ahead.orElseThrow().drewLive(result.finished(), seconds);
        }
        return result;
    }

    private static DynamicResolution.Steadiness steadiness(CachedAnimation animation) {
        return switch (animation.state()) {
            case LIVE -> DynamicResolution.Steadiness.KEEP_SHARP;
            case FILLING, READY -> DynamicResolution.Steadiness.KEEP_EITHER;
            case TOO_LARGE, ABANDONED -> DynamicResolution.Steadiness.FREE;
        };
    }
}
