package org.abcalc.core.library;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.abcalc.CalculatorException;
import org.abcalc.Settings;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Source;
import org.abcalc.core.limit.Limits;
import org.abcalc.core.syntax.lexer.Lexer;
import org.abcalc.internal.LibrarySource;
import org.jspecify.annotations.Nullable;

/** Reads the texts of one library from a file, a folder, the class path or a string. */
public final class LibraryFiles {
    private static final String EXTENSION = ".abcf";
    private static final int MOST_BYTES_PER_CHAR = 4;

    /** What a character of a library counts toward the memory limit, once it is compiled. */
    private static final int BYTES_PER_COMPILED_CHAR = 24;

    private final Settings settings;
    private final Locale locale;
    private final List<Source> files = new ArrayList<>();
    private long characters;

    private LibraryFiles(Settings settings, @Nullable Locale named) {
        this.settings = settings;
        this.locale = named == null ? settings.locale() : named;
    }

    /** Returns the library's texts, in the order of their names. */
    public static List<Source> read(LibrarySource library, Settings settings, ClassLoader loader) {
        LibraryFiles reader = new LibraryFiles(settings, library.locale());
        if (library instanceof LibrarySource.Inline inline) {
            reader.add(TextDecoder.normalise(inline.text()), inline.name());
        } else if (library instanceof LibrarySource.Resource resource) {
            reader.readResource(resource.name().replaceAll("^/+|/+$", ""), loader);
        } else if (library instanceof LibrarySource.OnDisk onDisk) {
            reader.readPath(onDisk.path());
        } else {
            Path folder = DefaultFolder.ofThisUser();
            if (Files.exists(folder)) {
                reader.readPath(folder);
            }
        }
        return List.copyOf(reader.files);
    }

    /** Returns the text of a model's file. */
    public static Source readModel(Path file, Settings settings) {
        LibraryFiles reader = new LibraryFiles(settings, null);
        try {
            reader.readFile(file, String.valueOf(file.getFileName()));
        } catch (NoSuchFileException e) {
            throw new Failure(
                    CalculatorException.Kind.HOST,
                    Message.of("model.missing-file").with("file", file),
                    e);
        } catch (IOException e) {
            throw Failure.host(Message.of("model.unreadable-file").with("file", file), e);
        }
        return reader.files.get(0);
    }

    private void readPath(Path path) {
        try {
            if (!Files.isDirectory(path)) {
                readFile(path, String.valueOf(path.getFileName()));
                return;
            }
            List<Path> entries;
            try (Stream<Path> listing = Files.list(path)) {
                entries = listing.filter(entry -> isLibraryFile(String.valueOf(entry.getFileName())))
                        .filter(entry -> !Files.isDirectory(entry))
                        .sorted()
                        .toList();
            }
            Path folder = path.toAbsolutePath().normalize().getFileName();
            for (Path entry : entries) {
                readFile(entry, (folder == null ? "" : folder + "/") + entry.getFileName());
            }
        } catch (NoSuchFileException e) {
            throw new Failure(
                    CalculatorException.Kind.HOST,
                    Message.of("library.missing-file").with("file", String.valueOf(e.getFile())),
                    e);
        } catch (IOException | UncheckedIOException e) {
            throw Failure.host(Message.of("library.unreadable").with("file", path), e);
        }
    }

    /** Leaves out the companions that macOS and editors put beside a file. */
    private static boolean isLibraryFile(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(EXTENSION) && !name.startsWith(".") && !name.startsWith("~$");
    }

    private void readFile(Path file, String name) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            read(in, name);
        }
    }

    private void readResource(String name, ClassLoader loader) {
        try {
            URL url = Resources.find(name, loader);
            if (url == null) {
                throw new Failure(
                        CalculatorException.Kind.HOST,
                        Message.of("library.missing-resource").with("file", name),
                        new FileNotFoundException(name));
            }
            if (url.getProtocol().equals("file")) {
                readPath(Path.of(url.toURI()));
                return;
            }
            URLConnection connection = url.openConnection();
            connection.setUseCaches(false);
            if (connection instanceof JarURLConnection inJar) {
                readJar(inJar, name);
                return;
            }
            try (InputStream in = connection.getInputStream()) {
                read(in, name);
            }
        } catch (IOException | URISyntaxException e) {
            throw Failure.host(Message.of("library.unreadable").with("file", name), e);
        }
    }

    private void readJar(JarURLConnection connection, String name) throws IOException {
        try (JarFile jar = connection.getJarFile()) {
            JarEntry target = connection.getJarEntry();
            String folder = target.getName();
            List<JarEntry> entries = !target.isDirectory()
                    ? List.of(target)
                    : jar.stream()
                            .filter(entry -> entry.getName().startsWith(folder))
                            .filter(entry -> entry.getName().indexOf('/', folder.length()) < 0)
                            .filter(entry -> isLibraryFile(entry.getName().substring(folder.length())))
                            .sorted(Comparator.comparing(JarEntry::getName))
                            .toList();
            for (JarEntry entry : entries) {
                try (InputStream in = jar.getInputStream(entry)) {
                    read(in, target.isDirectory() ? name + "/" + entry.getName().substring(folder.length()) : name);
                }
            }
        }
    }

    private void read(InputStream in, String name) throws IOException {
        long most = Math.min(MOST_BYTES_PER_CHAR * (settings.maxTextLength() + 1L), Integer.MAX_VALUE - 16);
        byte[] bytes = in.readNBytes((int) most + 1);
        if (bytes.length > most) {
            throw Lexer.tooLong(settings.maxTextLength()).at(new Source("", name).span(0, 0));
        }
        add(TextDecoder.decode(bytes, name, locale), name);
    }

    private void add(String text, String name) {
        Source file = new Source(text, name);
        characters += text.length();
        if (!files.isEmpty() && characters * BYTES_PER_COMPILED_CHAR > settings.maxMemory()) {
            throw Limits.tooLarge(settings).at(file.span(0, 0));
        }
        files.add(file);
    }
}
