package org.abcalc.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the Java blocks of docs/rules.md, which need the module abcalc-rules and a database. */
class RulesPageTest {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```java\\n(.*?)^```$");

    /** What the page takes for granted. */
    private static final String GIVEN = """
            try (var connection = java.sql.DriverManager.getConnection("jdbc:h2:mem:");
                    var setUp = connection.createStatement()) {
                setUp.execute("create table orders (name varchar, country varchar, total decimal(12, 2))");
                setUp.execute("insert into orders values ('Ada', 'FR', 250), ('Bo', 'FR', 250), ('Cyd', null, 101),"
                        + " ('Dan', 'DE', 250), ('Eve', 'FR', 100)");
            """;

    @Test
    void theExamplesGiveWhatThePageSays(@TempDir Path scratch) throws Exception {
        List<String> blocks = new ArrayList<>(List.of(GIVEN));
        BLOCK.matcher(Files.readString(Path.of("../docs/rules.md")))
                .results()
                .forEach(block -> blocks.add(block.group(1)));
        assertThat(blocks).hasSizeGreaterThan(1);
        blocks.add("}");
        JavaExamples.run(blocks, scratch);
    }
}
