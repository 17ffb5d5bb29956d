package org.abcalc.functions.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Locale;
import org.abcalc.Calculator;

/** A page of the manual whose lower part is generated. */
public final class GeneratedPage {
    /** The calculator that examples are written for. */
    public static final Calculator CALCULATOR = Calculator.builder()
            .locale(Locale.US)
            .zone(ZoneOffset.UTC)
            .clock(Clock.fixed(Instant.parse("2024-03-10T15:30:00Z"), ZoneOffset.UTC))
            .build();

    private static final String COMMAND = "mvn test -pl abcalc-functions -am -Dtest='*PageTest' -Dabcalc.updateDocs";
    private static final String MARKER = "<!-- The rest is generated. To rewrite it: " + COMMAND + " -->\n";

    private GeneratedPage() {}

    /** Fails if the page's lower part is not this text, or rewrites it under the property {@code abcalc.updateDocs}. */
    public static void check(String name, String generated) throws IOException {
        Path page = Path.of("..", "docs", name);
        String present = Files.readString(page).replace("\r\n", "\n");
        assertThat(present).contains(MARKER);
        String wanted = present.substring(0, present.indexOf(MARKER)) + MARKER + generated;
        if (System.getProperty("abcalc.updateDocs") != null) {
            Files.writeString(page, wanted);
        } else {
            assertThat(present.equals(wanted))
                    .as("docs/%s is stale. Run: %s", name, COMMAND)
                    .isTrue();
        }
    }

    /** Returns a row of a table. */
    public static String row(String... cells) {
        StringBuilder row = new StringBuilder("|");
        for (String cell : cells) {
            row.append(' ').append(cell.replace("|", "\\|")).append(" |");
        }
        return row.append('\n').toString();
    }

    /** Returns a heading with the first two rows of a table. */
    public static String section(String heading, String... columns) {
        return "\n## " + heading + "\n\n" + row(columns) + "|---".repeat(columns.length) + "|\n";
    }

    /** Returns text as inline code. */
    public static String code(String text) {
        return text.contains("`") ? "`` " + text + " ``" : "`" + text + "`";
    }
}
