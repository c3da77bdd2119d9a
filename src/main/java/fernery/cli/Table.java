package fernery.cli;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;

/** Prints rows with their columns lined up. */
final class Table {
    private Table() {}

    static void print(PrintWriter out, List<List<String>> rows) {
        int[] widths = new int[rows.get(0).size()];
        Arrays.setAll(
                widths,
                column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0));
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                line.append(row.get(column).replaceAll("\\p{Cc}", " "))
                        .append(" ".repeat(widths[column] + 2 - row.get(column).length()));
            }
            out.println(line.toString().stripTrailing());
        }
    }
}
