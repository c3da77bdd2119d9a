package fernery.importer.prose;

import fernery.family.lsystem.Alphabet;
import fernery.family.lsystem.RuleText;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The letters of an L-system that draw a line, and those that move the turtle without drawing. */
record DrawingSymbols(List<String> draw, List<String> move) {

    /**
     * Classifies the letters of an L-system. What the text states takes precedence over conventions such as "F draws".
     *
     * @param said the letters that the text describes, each mapped to true if it draws or false if it only moves
     */
    static DrawingSymbols of(String axiom, List<RuleText> rules, Map<String, Boolean> said) {
        Alphabet alphabet = new Alphabet(rules);
        List<String> words = Stream.concat(Stream.of(axiom), rules.stream().map(RuleText::replacement))
                .toList();
        List<String> names = words.stream()
                .flatMap(word -> alphabet.names(word.replaceAll("\\([^()]*\\)|@[IQ]*[0-9.]+", "")).stream())
                .filter(name -> Character.isLetter(name.codePointAt(0))
                        || said.containsKey(name)
                        || rules.stream().anyMatch(rule -> rule.symbol().equals(name) && name.matches("[0-9]")))
                .distinct()
                .sorted()
                .toList();
        List<String> letters = names.stream().map(Alphabet::letter).distinct().toList();
        List<String> stated = letters.stream()
                .filter(letter -> said.getOrDefault(letter, false))
                .toList();
        List<String> draw = stated.isEmpty()
                ? conventional(names, rules, String.join("", words).contains("[")).stream()
                        .filter(letter -> said.getOrDefault(letter, true))
                        .toList()
                : stated;
        return new DrawingSymbols(
                draw,
                letters.stream()
                        .filter(letter -> !draw.contains(letter) && (said.containsKey(letter) || letter.equals("f")))
                        .toList());
    }

    private static List<String> conventional(List<String> names, List<RuleText> rules, boolean branches) {
        List<String> letters = names.stream().map(Alphabet::letter).distinct().toList();
        if (letters.contains("F") || letters.contains("f")) {
            List<String> usual = letters.contains("F") ? List.of("F", "G") : List.of("f", "g");
            return letters.stream().filter(usual::contains).toList();
        }
        // With no F, the drawing letters are those that rewrite to nothing and, in a curve without branches, those that
        // have no rule.
        Map<String, Boolean> erased = rules.stream()
                .collect(Collectors.toMap(
                        RuleText::symbol, rule -> rule.replacement().isEmpty(), Boolean::logicalAnd));
        List<String> ends = names.stream()
                .filter(name -> erased.getOrDefault(name, !branches))
                .map(Alphabet::letter)
                .distinct()
                .toList();
        return ends.isEmpty() ? letters : ends;
    }
}
