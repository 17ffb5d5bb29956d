package org.abcalc.core.check.shape;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.abcalc.core.name.Names;
import org.abcalc.core.resolve.NameSpelling;
import org.jspecify.annotations.Nullable;

/** The tree of the host's variables, fields and items that a text may read. */
public final class ReadPaths {
    // Beyond these, a value counts as read whole, so that the list stays about as small as the text.
    private static final int MOST_PATHS = 10_000;
    private static final int LONGEST_PATH = 400;

    private static final String PARTS = "[]";

    private final Map<String, Path> variables = new LinkedHashMap<>();
    private int count;

    /** A place in the host's data that the text gets to. */
    final class Path {
        private final Map<String, Path> fields = new LinkedHashMap<>();
        private final int length;
        private @Nullable Path parts;
        private String step;
        private int offset;
        private boolean isReadWhole;

        private Path(String step, int offset, int lengthBefore) {
            this.step = step;
            this.offset = offset;
            this.length = lengthBefore + step.length();
        }

        /** Goes on to a field. Returns null where the tree ends, and all below here counts as read. */
        @Nullable
        Path field(String name, int at) {
            if (!NameSpelling.canBeWritten(name)) {
                return parts(at);
            }
            String key = Names.key(name);
            Path field = fields.get(key);
            if (field == null) {
                field = below("." + written(name), at);
                if (field != null) {
                    fields.put(key, field);
                }
            } else if (at < field.offset) {
                field.offset = at;
                field.step = "." + written(name);
            }
            return field;
        }

        /** Goes on to every item or field. Returns null where the tree ends. */
        @Nullable
        Path parts(int at) {
            if (parts == null) {
                parts = below(PARTS, at);
            } else {
                parts.offset = Math.min(parts.offset, at);
            }
            return parts;
        }

        void readWhole() {
            isReadWhole = true;
        }

        private @Nullable Path below(String nextStep, int at) {
            if (length + nextStep.length() > LONGEST_PATH || ++count > MOST_PATHS) {
                isReadWhole = true;
                return null;
            }
            return new Path(nextStep, at, length);
        }

        /** Tells whether the path is listed as it is. One that is only on the way to others is not. */
        private boolean isListed() {
            return isReadWhole || (parts == null ? fields.isEmpty() : parts.isListed());
        }
    }

    private record Listed(String text, int offset) {}

    /** Notes that a variable is read at an offset of the text, and returns the shape through which more is noted. */
    public Shape variable(String key, String spelling, int at) {
        Path path = variables.computeIfAbsent(key, unused -> new Path(written(spelling), at, 0));
        if (at < path.offset) {
            path.offset = at;
            path.step = written(spelling);
        }
        return Shape.of(new Shape.Hosted(path));
    }

    /** Returns the paths in the order of the text, but for those from the variables of some keys. */
    public List<String> without(Set<String> keys) {
        List<Listed> listed = new ArrayList<>();
        variables.forEach((key, path) -> {
            if (!keys.contains(key)) {
                collect(path, "", listed);
            }
        });
        listed.sort(Comparator.comparingInt(Listed::offset));
        return listed.stream().map(Listed::text).toList();
    }

    private static void collect(Path path, String before, List<Listed> listed) {
        String text = before + path.step;
        if (path.isListed()) {
            listed.add(new Listed(text, path.offset));
            return;
        }
        path.fields.values().forEach(field -> collect(field, text, listed));
        if (path.parts != null) {
            collect(path.parts, text, listed);
        }
    }

    private static String written(String name) {
        return Names.isPlain(name) ? name : "[" + name + "]";
    }
}
