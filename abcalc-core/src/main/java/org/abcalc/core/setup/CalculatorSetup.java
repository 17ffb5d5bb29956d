package org.abcalc.core.setup;

import java.util.ArrayList;
import java.util.List;
import org.abcalc.FunctionProvider;
import org.abcalc.Settings;
import org.abcalc.core.host.HostTypes;
import org.abcalc.core.library.Library;
import org.abcalc.core.library.LibraryFiles;
import org.abcalc.core.method.StaticMethods;
import org.abcalc.core.notation.Notation;
import org.abcalc.core.plan.Environment;
import org.abcalc.core.resolve.Catalog;
import org.abcalc.core.resolve.NamedConstants;
import org.abcalc.core.resolve.Packs;
import org.abcalc.internal.Blueprint;
import org.abcalc.internal.LibrarySource;

/**
 * What a calculator was built from, and what came of it.
 *
 * @param blueprint what the builder collected
 * @param libraries the texts of the libraries, as they were read
 * @param environment the settings, functions and constants that formulas see
 */
public record CalculatorSetup(Blueprint blueprint, List<Library> libraries, Environment environment) {
    /** Reads the libraries that a blueprint names, and builds the environment. */
    public static CalculatorSetup of(Blueprint blueprint) {
        Settings settings = blueprint.settings();
        List<Library> libraries = new ArrayList<>();
        for (LibrarySource source : blueprint.libraries()) {
            libraries.add(new Library(
                    LibraryFiles.read(source, settings, Packs.loader(blueprint.classLoader())),
                    source.locale(),
                    settings.clock().instant()));
        }
        return of(blueprint, libraries);
    }

    /** Builds the environment with libraries that have been read already. */
    static CalculatorSetup of(Blueprint blueprint, List<Library> libraries) {
        Settings settings = blueprint.settings();
        Notation notation = Notation.of(settings);
        notation.checkSeparators();
        HostTypes types = HostTypes.of(blueprint.types());
        List<FunctionProvider> ofClasses = new ArrayList<>();
        for (Class<?> owner : blueprint.functionClasses()) {
            ofClasses.add(new StaticMethods(owner, types));
        }
        Catalog catalog = new Catalog(blueprint, ofClasses);
        Environment environment = new Environment(
                settings,
                notation,
                types,
                catalog,
                new NamedConstants(catalog, blueprint.constants(), settings.precision()));
        for (Library library : libraries) {
            environment = library.addTo(environment);
        }
        return new CalculatorSetup(blueprint, libraries, environment);
    }
}
