package org.abcalc.core.setup;

import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import org.abcalc.CalculatorException;
import org.abcalc.FunctionDefinition;
import org.abcalc.FunctionInfo;
import org.abcalc.FunctionProvider;
import org.abcalc.Settings;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.library.Library;
import org.abcalc.core.method.StaticMethods;
import org.abcalc.core.resolve.PackFunction;
import org.abcalc.core.resolve.Packs;
import org.abcalc.internal.Blueprint;

/** As much of a calculator as it takes to compile one expression or model again in another JVM. */
public final class ShippedCalculator implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Settings settings;
    private final Map<String, Value> constants;
    private final List<Library> libraries;

    /** All beans and converters, since the text does not tell which types the variables will have. */
    private final ShippedTypes types;

    /** The packs to look for on arrival. Any other pack there could silently replace a function or hide a variable. */
    private final Set<String> onlyPacks = new LinkedHashSet<>();

    private final List<FunctionDefinition> functions = new ArrayList<>();
    private final Set<FunctionProvider> packs = new LinkedHashSet<>();

    private final Set<Class<?>> functionClasses = new LinkedHashSet<>();

    /** The builder's packs that are not serializable, and so are constructed on arrival. */
    private final Set<Class<? extends FunctionProvider>> packsToMake = new LinkedHashSet<>();

    /** Packs that have to be found on arrival: without one, a built-in function could silently take its place. */
    private final Set<Class<? extends FunctionProvider>> packsToFind = new LinkedHashSet<>();

    /** Packs up a calculator for formulas that call these functions. */
    public ShippedCalculator(CalculatorSetup calculator, Collection<FunctionInfo> called)
            throws NotSerializableException {
        this.settings = calculator.environment().settings();
        this.constants = calculator.environment().constants().ofHost();
        this.libraries = calculator.libraries();
        this.types = new ShippedTypes(calculator.blueprint().types());
        for (FunctionProvider pack : calculator.environment().catalog().builtInPacks()) {
            onlyPacks.add(pack.name());
        }
        Set<FunctionInfo> used = new LinkedHashSet<>(calculator.environment().calledByLibraries());
        called.stream().filter(PackFunction.class::isInstance).forEach(used::add);
        for (FunctionInfo info : used) {
            if (info instanceof PackFunction function && !function.builtIn()) {
                add(function, calculator.blueprint().providers());
            }
        }
    }

    private void add(PackFunction function, List<FunctionProvider> given) throws NotSerializableException {
        FunctionProvider pack = function.pack();
        if (pack == null) {
            functions.add(function.definition());
        } else if (pack instanceof StaticMethods methods) {
            functionClasses.add(methods.owner());
        } else if (!given.contains(pack)) {
            packsToFind.add(pack.getClass());
            onlyPacks.add(pack.name());
        } else if (pack instanceof Serializable) {
            packs.add(pack);
        } else if (takesNoArguments(pack.getClass())) {
            packsToMake.add(pack.getClass());
        } else {
            throw new NotSerializableException("The pack " + pack.name() + ", which has the function " + function.name()
                    + ". Make it Serializable, or public with only a constructor without parameters.");
        }
    }

    /** A pack that has another constructor may hold state, which a new instance would lack. */
    private static boolean takesNoArguments(Class<?> type) {
        Constructor<?>[] constructors = type.getDeclaredConstructors();
        return Modifier.isPublic(type.getModifiers())
                && constructors.length == 1
                && constructors[0].getParameterCount() == 0
                && Modifier.isPublic(constructors[0].getModifiers());
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        try {
            out.defaultWriteObject();
        } catch (ShippedTypes.Refusal e) {
            throw e;
        } catch (NotSerializableException e) {
            NotSerializableException explained = new NotSerializableException(e.getMessage()
                    + ". An expression takes along its clock, its source of random numbers, and what it calls of the"
                    + " builder's packs and functions " + functions + ". Make these Serializable.");
            explained.initCause(e);
            throw explained;
        }
    }

    /** Builds the calculator again. */
    public CalculatorSetup rebuild() throws InvalidObjectException {
        try {
            List<FunctionProvider> providers = new ArrayList<>(packs);
            for (Class<? extends FunctionProvider> type : packsToMake) {
                providers.add(
                        type.asSubclass(FunctionProvider.class).getConstructor().newInstance());
            }
            ClassLoader loader = loaderOfPacks();
            return CalculatorSetup.of(
                    new Blueprint(
                            settings,
                            constants,
                            providers,
                            List.copyOf(functionClasses),
                            functions,
                            List.of(),
                            loader,
                            onlyPacks,
                            null,
                            Set.of(),
                            types.listed()),
                    libraries);
        } catch (ReflectiveOperationException | CalculatorException | ServiceConfigurationError e) {
            InvalidObjectException invalid =
                    new InvalidObjectException("The expression cannot be rebuilt: " + e.getMessage());
            invalid.initCause(e);
            throw invalid;
        }
    }

    /** Returns a class loader through which the packs are found: the thread's, or else one of their own. */
    private ClassLoader loaderOfPacks() {
        List<ClassLoader> loaders = new ArrayList<>(List.of(Packs.loader(null)));
        if (packsToFind.isEmpty()) {
            return loaders.get(0);
        }
        packsToFind.forEach(type -> loaders.add(type.getClassLoader()));
        for (ClassLoader loader : loaders) {
            if (ServiceLoader.load(FunctionProvider.class, loader).stream()
                    .map(ServiceLoader.Provider::type)
                    .toList()
                    .containsAll(packsToFind)) {
                return loader;
            }
        }
        throw Failure.name(Message.of("pack.not-shipped").with("packs", packsToFind));
    }
}
