package org.abcalc.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the Java blocks of docs/objects.md, which need libraries that the other pages do not. */
class ObjectsPageTest {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```java\\n(.*?)^```$");

    /** What the page takes for granted. */
    private static final String GIVEN = """
            import %1$s.databind.*;
            import %1$s.databind.json.JsonMapper;
            import java.sql.*;
            import org.hibernate.Hibernate;
            import org.hibernate.proxy.HibernateProxy;
            import org.abcalc.integration.Database;
            import org.abcalc.integration.shop.*;
            import org.joda.money.Money;
            try (var entityManager = Database.entityManager();
                    var connection = Database.connection();
                    var statement = connection.createStatement()) {
            """;

    /** What else the page's recipes have to get right. It goes on where the page ends. */
    private static final Path RECIPES = Path.of("src/test/resources/recipes.txt");

    @ParameterizedTest
    @ValueSource(strings = {"com.fasterxml.jackson", "tools.jackson"})
    void theExamplesGiveWhatThePageSays(String jackson, @TempDir Path scratch) throws Exception {
        List<String> blocks = new ArrayList<>(BLOCK.matcher(Files.readString(Path.of("../docs/objects.md")))
                .results()
                .map(block -> block.group(1))
                .toList());
        assertThat(blocks).isNotEmpty();
        blocks.add(0, GIVEN.formatted(jackson));
        blocks.add(Files.readString(RECIPES));
        blocks.add("}");
        JavaExamples.run(blocks, scratch);
    }
}
