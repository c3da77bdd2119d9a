package fernery.gallery.recording;

import fernery.model.PageSize;
import fernery.model.Paper;
import fernery.model.Size;
import fernery.text.InputException;
import fernery.text.Numbers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** The size of an export in pixels: either a named size, such as Full HD or A4, or a custom one. */
public final class SizeChoice {
    static final String CUSTOM = "Custom";
    private static final Pattern SIDES = Pattern.compile("([0-9]{1,5})x([0-9]{1,5})");

    public final StringProperty name = new SimpleStringProperty();
    public final DoubleProperty width = new SimpleDoubleProperty();
    public final DoubleProperty height = new SimpleDoubleProperty();
    private final Map<String, Size> named = new LinkedHashMap<>();
    private final Map<String, Paper> papers = new LinkedHashMap<>();
    private boolean choosing;

    /**
     * Starts with the {@code remembered} size, if there is one. The default has the window's aspect ratio, with a
     * longer side of 800 pixels for an animation and 2000 for a still.
     */
    SizeChoice(boolean animated, Size window, String remembered) {
        Size shaped = window.scaled((animated ? 800.0 : 2000.0) / Math.max(window.width(), window.height()));
        named.put("The window's shape", new Size(Math.max(2, shaped.width() & ~1), Math.max(2, shaped.height() & ~1)));
        named.put("As in the window", window);
        named.put("Square", new Size(1080, 1080));
        named.put("HD", new Size(1280, 720));
        named.put("Full HD", new Size(1920, 1080));
        named.put("4K", new Size(3840, 2160));
        if (animated) {
            named.put("Phone", new Size(1080, 1920));
        } else {
            papers.put("A2 poster", Paper.find("A2").orElseThrow());
        }
        for (String paper : animated
                ? List.<String>of()
                : List.of("A4", "A4 landscape", "A3", "A3 landscape", "Letter", "Letter landscape")) {
            papers.put(paper, Paper.find(paper).orElseThrow());
        }
        papers.forEach((title, paper) -> named.put(title, paper.pixels(PageSize.DEFAULT_DPI)));
        name.addListener((property, before, after) -> Optional.ofNullable(named.get(after))
                .ifPresent(size -> {
                    choosing = true;
                    width.set(size.width());
                    height.set(size.height());
                    choosing = false;
                }));
        Stream.of(width, height)
                .forEach(side -> side.addListener((property, before, after) -> {
                    if (!choosing) {
                        name.set(CUSTOM);
                    }
                }));
        name.set(named.containsKey(remembered) ? remembered : names().get(0));
        Matcher sides = SIDES.matcher(remembered);
        if (sides.matches()) {
            width.set(Integer.parseInt(sides.group(1)));
            height.set(Integer.parseInt(sides.group(2)));
        }
    }

    List<String> names() {
        return Stream.concat(named.keySet().stream(), Stream.of(CUSTOM)).toList();
    }

    /** Returns the size in pixels. Throws {@link InputException} if the width and height are not a valid size. */
    public Size get() {
        if (!Numbers.isWhole(width.get()) || !Numbers.isWhole(height.get())) {
            throw new InputException("a size is a whole number of pixels");
        }
        return new Size((int) width.get(), (int) height.get());
    }

    /** Returns the size in pixels, together with the paper size if one was chosen. */
    public PageSize page() {
        return new PageSize(get(), Optional.ofNullable(papers.get(name.get())));
    }

    /** Returns the choice as text for the preferences: the size's name, or a custom size such as "800x600". */
    String preferenceText() {
        return name.get().equals(CUSTOM) ? get().toString() : name.get();
    }
}
