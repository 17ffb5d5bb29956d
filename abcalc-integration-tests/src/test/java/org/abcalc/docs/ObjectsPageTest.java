package org.abcalc.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the Java blocks of docs/objects.md, which need libraries that the other pages do not. */
class ObjectsPageTest {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```java\\n(.*?)^```$");

    /** What the page takes for granted. */
    private static final String GIVEN = """
            import com.fasterxml.jackson.databind.*;
            import java.sql.ResultSet;
            import org.abcalc.integration.Database;
            import org.abcalc.integration.shop.*;
            import org.joda.money.Money;
            try (var entityManager = Database.entityManager();
                    var connection = Database.connection();
                    var statement = connection.createStatement()) {
            """;

    @Test
    void theExamplesGiveWhatThePageSays(@TempDir Path scratch) throws Exception {
        List<String> blocks = new ArrayList<>(BLOCK.matcher(Files.readString(Path.of("../docs/objects.md")))
                .results()
                .map(block -> block.group(1))
                .toList());
        assertThat(blocks).isNotEmpty();
        blocks.add(0, GIVEN);
        blocks.add("}");
        JavaExamples.run(blocks, scratch);
    }
}
