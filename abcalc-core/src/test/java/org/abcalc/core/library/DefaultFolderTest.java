package org.abcalc.core.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DefaultFolderTest {
    private static final Path HOME = Path.of("home");

    @Test
    void eachSystemHasItsOwn() {
        assertThat(DefaultFolder.of("Windows 11", HOME, Map.of()))
                .isEqualTo(Path.of("home/AppData/Roaming/ABCalc/Functions"));
        assertThat(DefaultFolder.of("Mac OS X", HOME, Map.of()))
                .isEqualTo(Path.of("home/Library/Application Support/ABCalc/Functions"));
        assertThat(DefaultFolder.of("Linux", HOME, Map.of())).isEqualTo(Path.of("home/.config/ABCalc/Functions"));
    }

    @Test
    void theEnvironmentCanMoveIt() {
        assertThat(DefaultFolder.of("Windows 11", HOME, Map.of("APPDATA", "data")))
                .isEqualTo(Path.of("data/ABCalc/Functions"));
        assertThat(DefaultFolder.of("Linux", HOME, Map.of("XDG_CONFIG_HOME", "conf")))
                .isEqualTo(Path.of("conf/ABCalc/Functions"));
    }
}
