package org.abcalc.functions;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.re2j.Pattern;
import com.ibm.icu.util.ULocale;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.abcalc.FunctionProvider;
import org.abcalc.core.number.Num;
import org.abcalc.functions.general.GeneralPack;
import org.junit.jupiter.api.Test;

class LazyLoadingTest {
    @Test
    void listingThePacksLoadsNeitherIcuNorRe2j() throws Exception {
        URL[] path = Stream.of(FunctionProvider.class, Num.class, GeneralPack.class, ULocale.class, Pattern.class)
                .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                .toArray(URL[]::new);
        List<String> loaded = new ArrayList<>();
        try (URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                loaded.add(name);
                return super.findClass(name);
            }
        }) {
            Class<?> provider = loader.loadClass(FunctionProvider.class.getName());
            for (Object pack : ServiceLoader.load(provider, loader)) {
                provider.getMethod("functions").invoke(pack);
                provider.getMethod("constants").invoke(pack);
            }
        }
        assertThat(loaded)
                .contains("org.abcalc.functions.text.SearchFunctions")
                .allMatch(name -> name.startsWith("org.abcalc."));
    }
}
