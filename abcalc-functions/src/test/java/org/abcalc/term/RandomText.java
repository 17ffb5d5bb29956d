package org.abcalc.term;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.abcalc.Value;
import org.abcalc.testing.Calculators;

/** Writes texts from all of the grammar, with brackets in only some of the places where they matter. */
final class RandomText {
    private static final List<String> NAMES = List.of("a", "b", "c", "x");
    private static final Pattern HOLE = Pattern.compile("_");

    private static final String[] LEAVES =
            ("a|b|c|x|a|b|c|x|A|0|0|1|1|2|2.5|true|false|null|5%|⅓|1e30|'n'|\"12\"|\"no\"|\"\""
                            + "|pi|#today#|#in 2 days#|#2024-01-31#|#1 month#|@|(1; 0)|()|{k: 1}")
                    .split("\\|", -1);

    private static final String[] FORMS = ("(_)|(_)|(_)|(_)|_ + _|_ + _ + _|_ - _|_ * _|_ * _ * _|_ / _|_ div _|_ mod _"
                    + "|_ ^ 2|2 ^ -a|-_|+_|not _|!_|bit_not _|√_|(_)%|(a mod 4)!!|_ & _|_ & _ & _|_ bit_and _|_ bit_or _"
                    + "|_ bit_xor _|_ >> _|_ == _|_ != _|_ < _|_ >= _|(_ > _)|(_ == _)|(_ > _) == _|(_ < _) + _|_ in _"
                    + "|_ in (_)|_ not in (_; _)|_ like _|_ and _|_ and _ and _|_ or _|_ or _ or _|_ xor _|_ ?? _"
                    + "|_ ?? _ ?? _|_ ? _ : _|(_ ? _ : _)|if(_; _)|if(_; _; _)|if (_) _|if (_) _ else _"
                    + "|if (_) {_} else if (_) {_}|(_; _)|(_;)|{k: _}|(_).k|(_)?.k|(_)[_]|(_)[^_]|(_)[_.._]|(_)[..^_]"
                    + "|Max(_; _)|Max(_; 3%)|Sum((_; _); 3%)|IsNull(_)|IfError(_; _)|Iff(_; _; _)|Sqrt(_)|Round(_;;)"
                    + "|Map((_; _); x => _)|Reduce((_; 2); _; (a; x) => _)|{_}|{_; _}|(c := _)|(c += _)|(c[0] := _)"
                    + "|for (x in (_; _)) _|while (_) {_; break}|for (b in (1; 2)) _ ? continue : _|return _|f(_)")
            .split("\\|", -1);

    private static final List<Object> VALUES = Arrays.asList(
            0,
            0,
            1,
            1,
            -3,
            new BigDecimal("2.5"),
            true,
            true,
            false,
            false,
            null,
            null,
            "12",
            "no",
            "",
            Value.percent(10),
            List.of(0, 1),
            Map.of("k", 0),
            LocalDate.of(2024, 2, 29),
            Calculators.standard().evaluate("-2/3"),
            Calculators.standard().evaluate("Sqrt(2)"));

    private final Random random;

    RandomText(Random random) {
        this.random = random;
    }

    /** Returns a text in neutral notation. Some have a syntax error. */
    String next() {
        String text = random.nextInt(6) == 0 ? part(2) + "; " + part(2) : part(1 + random.nextInt(3));
        return text.matches("(?s)(.*[^A-Za-z])?f\\(.*")
                ? "fn f(x; b = " + part(0) + ") => " + part(0) + " + " + part(0) + "; " + text
                : text;
    }

    private String part(int depth) {
        if (depth == 0) {
            return LEAVES[random.nextInt(LEAVES.length)];
        }
        // The underscores of bit_and and its like are no holes.
        String form = FORMS[random.nextInt(FORMS.length)].replace("bit_", "bit~");
        return HOLE.matcher(form)
                .replaceAll(hole -> Matcher.quoteReplacement(part(random.nextInt(depth))))
                .replace("bit~", "bit_");
    }

    Map<String, Object> row() {
        Map<String, Object> row = new TreeMap<>();
        NAMES.forEach(name -> row.put(name, VALUES.get(random.nextInt(VALUES.size()))));
        return row;
    }
}
