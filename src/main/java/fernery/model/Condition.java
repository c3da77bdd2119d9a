package fernery.model;

import java.util.function.Predicate;

/**
 * A condition on which a parameter applies, such as that another key selects the method that uses it. The inspector
 * hides a parameter whose condition fails.
 *
 * @param otherwise why the parameter has no effect if the test fails, as a clause that starts in lower case
 */
public record Condition(Predicate<Settings> test, String otherwise) {}
