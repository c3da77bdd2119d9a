package fernery.importer.flame;

import static fernery.importer.format.Token.named;
import static fernery.importer.format.Token.neutral;

import fernery.importer.format.Token;
import fernery.text.Numbers;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The attributes of flame files that Fernery does not use, but that are known to make no difference to a still picture,
 * either at all or at the given values. Every other attribute that is not used gets a notice.
 */
final class HarmlessAttributes {
    static final List<Predicate<Token>> OF_FLAME = List.of(
            // Labels, and the records of editors and of the Electric Sheep
            named("version|notes|url|id|gen|genebank|brood|parents|plugins|new_linear|meta_info_\\w+|flam3h_\\w+"),
            named("grad_edit_\\w+"),
            // Animation between flames
            named(
                    "time|interpolation\\w*|palette_interpolation|hsv_rgb_palette_blend|temporal_\\w+|frame|frame_count|fps"),
            named(
                    "stagger|loops|rotations|seconds_per_rotation|rotate_xforms_cw|blend_\\w+|rotations_per_blend|linear_blend"),
            // How the work is done
            named("passes|batches|sub_batch_size|fuse|rand_range|resolution_profile|quality_profile|preserve_z"),
            // Anti-aliasing within a pixel, which Fernery does in its own way
            named(
                    "filter_shape|filter_kernel|filter_type|filter_indicator|filter_sharpness|filter_low_density|antialias_\\w+"),
            named("filter").and(token -> Numbers.parse(token.value).orElse(2) <= 1),
            // A flat camera
            neutral(
                    "cam_(?:pitch|yaw|roll|bank|persp|perspective|dist|dof|zdimish|pos_[xyz])|angle|blur_curve|new_dof",
                    "0"),
            named("cam_(?:zpos|[xyz]focus|dof_\\w+|zdim(?:color|dist))"),
            // Colour and light as flam3 has them
            neutral(
                    "hue|estimator_minimum|logscale_k2|bg_transparency|post_blur_radius|post_noise_filter|post_optix_denoiser|sld_render_enabled",
                    "0"),
            neutral("fg_opacity|contrast|saturation|balancing_\\w+", "1"),
            neutral("white_level", "200", "220"),
            neutral("mixer_mode|ai_post_denoiser|stereo3d_mode|post_symmetry_type", "OFF", "NONE"),
            neutral("background_type", "SINGLE_COLOR"),
            named("curves").and(token -> isIdentityCurve(token, 3)),
            named("(?:overall|red|green|blue)_curve").and(token -> isIdentityCurve(token, 2)),
            neutral("smooth_gradient", "0"),
            neutral("low_density_brightness", "0.24"),
            // Details of features whose own switch gets the notice
            named(
                    "post_symmetry_(?!type)\\w+|post_blur_(?!radius)\\w+|post_noise_filter_\\w+|sld_render_(?!enabled)\\w+"),
            named("\\w+_denoiser_\\w+"),
            named("stereo3d_(?!mode)\\w+|mixer_(?!mode)\\w+|zbuffer_\\w+|background_(?:ul|ur|ll|lr|cc)"));

    static final List<Predicate<Token>> OF_LAYER =
            List.of(named("layer_name"), neutral("weight|density", "1"), neutral("smooth_gradient", "0"));

    static final List<Predicate<Token>> OF_XFORM = List.of(
            // var_color is only for variations that set colours, which Fernery lacks.
            named("name|var_color|mirror_pre_post_translations|antialias_\\w+|wfield_(?!type)\\w+"),
            neutral("material\\w*|mod_\\w+|motion_frequency|motion_offset", "0"),
            neutral("wfield_type", "NONE"),
            neutral("color_type", "DIFFUSION", "UNSET"),
            neutral("(?:yz|zx)(?:Coefs|Post)", "1 0 0 1 0 0"),
            neutral("normal|enabled", "1"),
            neutral("log(?:_[2-9])?_base", "2.718281828459"),
            neutral("elliptic(?:_[2-9])?_mode", "1", "2"));

    private HarmlessAttributes() {}

    /** Returns whether a colour curve's points, each of {@code size} numbers that begin x, y, all have y = x. */
    private static boolean isIdentityCurve(Token curve, int size) {
        List<Double> numbers = curve.numbers();
        return IntStream.range(0, numbers.size() / size)
                .allMatch(i -> numbers.get(size * i).equals(numbers.get(size * i + 1)));
    }
}
