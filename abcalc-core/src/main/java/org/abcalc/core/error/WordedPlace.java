package org.abcalc.core.error;

import java.util.Optional;
import org.abcalc.Place;

/** A place that names its line and column in the language of a calculator's messages. */
record WordedPlace(Place place, String words) implements Place {
    @Override
    public Optional<String> file() {
        return place.file();
    }

    @Override
    public int line() {
        return place.line();
    }

    @Override
    public int column() {
        return place.column();
    }

    @Override
    public int offset() {
        return place.offset();
    }

    @Override
    public int length() {
        return place.length();
    }

    @Override
    public String render() {
        return place.render();
    }

    @Override
    public String toString() {
        return words;
    }
}
