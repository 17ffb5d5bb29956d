package org.abcalc.core.error;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The built-in texts by language and code. A language's file is read when the first of its texts is asked for. */
final class MessageCatalogue {
    static final String ENGLISH = "en";
    static final Set<String> TRANSLATIONS = Set.of("de", "es", "fr", "ja", "zh");

    private static final Map<String, Map<String, String>> READ = new ConcurrentHashMap<>();

    private MessageCatalogue() {}

    /** Returns the texts of a language, or none if it is not built in. */
    static Map<String, String> texts(String language) {
        return language.equals(ENGLISH) || TRANSLATIONS.contains(language)
                ? READ.computeIfAbsent(language, MessageCatalogue::read)
                : Map.of();
    }

    private static Map<String, String> read(String language) {
        String file = language.equals(ENGLISH) ? "messages.properties" : "messages_" + language + ".properties";
        Properties entries = new Properties();
        try (InputStream bytes = MessageCatalogue.class.getResourceAsStream(file)) {
            if (bytes != null) {
                entries.load(new InputStreamReader(bytes, StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Map<String, String> texts = new HashMap<>();
        for (String code : entries.stringPropertyNames()) {
            texts.put(code, entries.getProperty(code));
        }
        return Map.copyOf(texts);
    }
}
