package org.abcalc.core.library;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;

/** Where ABCalc keeps a user's own functions on each operating system. */
final class DefaultFolder {
    private DefaultFolder() {}

    static Path ofThisUser() {
        return of(System.getProperty("os.name", ""), Path.of(System.getProperty("user.home", "")), System.getenv());
    }

    static Path of(String osName, Path home, Map<String, String> environment) {
        String os = osName.toLowerCase(Locale.ROOT);
        Path settings;
        if (os.startsWith("windows")) {
            settings = named("APPDATA", environment, home.resolve("AppData").resolve("Roaming"));
        } else if (os.startsWith("mac")) {
            settings = home.resolve("Library").resolve("Application Support");
        } else {
            settings = named("XDG_CONFIG_HOME", environment, home.resolve(".config"));
        }
        return settings.resolve("ABCalc").resolve("Functions");
    }

    private static Path named(String variable, Map<String, String> environment, Path fallback) {
        String value = environment.getOrDefault(variable, "");
        return value.isBlank() ? fallback : Path.of(value);
    }
}
