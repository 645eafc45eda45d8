package org.heartwood.io.sheet.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.heartwood.core.text.Names;
import org.heartwood.quantity.Unit;

/** What a factor is per: so many of a unit. "100 km", "kWh (Net CV)" and "t of clinker" lose what is no unit. */
record PerUnit(double count, String symbol) {
    private static final Pattern COUNTED = Pattern.compile("(\\d{1,3}(?:,000)+|[1-9]\\d{0,8}|百)\\s*(\\D.*)");
    private static final Pattern QUALIFIED = Pattern.compile("(?s)(.+?)\\s*(?:[(（](.*)[)）]|[,;，；](.*))");
    /** These change a unit's size. */
    private static final Pattern SIZING = Pattern.compile("(?i).*\\b(us|uk|imp\\w*|short|long|nautical|\\d{3,})\\b.*");

    private static final Pattern FURTHER =
            Pattern.compile("(?i)a|y|yr|years?|months?|nights?|passengers?|[a-z]{1,2}\\d?|\\d.*");

    /** A table has few units, and uses each on many rows. */
    private static final Map<String, PerUnit> READ = new ConcurrentHashMap<>();

    private static final int MOST_REMEMBERED = 1000;

    static PerUnit of(String text) {
        if (READ.size() > MOST_REMEMBERED) {
            READ.clear();
        }
        return READ.computeIfAbsent(text, PerUnit::read);
    }

    private static PerUnit read(String text) {
        String per = text.replaceFirst("(?i)^(per\\s|[/每])\\s*", "").replaceAll("^\\((.*)\\)$", "$1");
        Optional<String> whole = known(per);
        if (whole.isPresent()) {
            return new PerUnit(1, whole.get());
        }
        Matcher counted = COUNTED.matcher(per);
        if (counted.matches() && known(counted.group(2)).isPresent()) {
            return new PerUnit(
                    Double.parseDouble(counted.group(1).replace(",", "").replace("百", "100")),
                    known(counted.group(2)).get());
        }
        return new PerUnit(1, unqualified(per));
    }

    private static String unqualified(String per) {
        Matcher qualified = QUALIFIED.matcher(per);
        return qualified.matches()
                        && !SIZING.matcher(per.substring(qualified.end(1))).matches()
                ? qualified.group(1)
                : per;
    }

    private static Optional<String> known(String per) {
        String bare = unqualified(per);
        return Stream.of(
                        per,
                        bare,
                        bare.replaceAll("\\s*/\\s*|\\s+", "*"),
                        bare.replaceFirst("[- ]?(产品|材料|燃料|原料|物料|废弃?物|废水|熟料)$", ""))
                .filter(each -> Unit.parse(each).isPresent())
                .findFirst()
                .or(() -> beforeSubstance(bare));
    }

    /** The unit in "short ton material", but none in "m2 year" or "kg N". */
    private static Optional<String> beforeSubstance(String per) {
        String[] words = per.replaceFirst("(?i) of ", " ").split(" ");
        for (int end = Math.min(words.length - 1, 3); end > 0; end--) {
            String unit = String.join(" ", Arrays.copyOf(words, end));
            if (Unit.parse(unit).isPresent()) {
                return Optional.of(unit)
                        .filter(unused -> Arrays.stream(words)
                                .skip(unit.split(" ").length)
                                .allMatch(word -> word.matches("\\p{L}+")
                                        && !SIZING.matcher(word).matches()
                                        && !FURTHER.matcher(word).matches()
                                        && Unit.parse(word).isEmpty()));
            }
        }
        return Optional.empty();
    }

    Optional<Unit> unit() {
        return Unit.parse(symbol);
    }

    /** "tonne" for "tonnes", as it reads after a slash. */
    String singular() {
        String one = symbol.replaceFirst("(?<=[a-z]{3})s$", "");
        return unit().isPresent() && in(new PerUnit(count, one)) == 1 ? one : symbol;
    }

    /** How many of the other this is, or NaN if they measure different things. */
    double in(PerUnit other) {
        Optional<Unit> own = unit();
        Optional<Unit> theirs = other.unit();
        if (own.isPresent() && theirs.isPresent() && own.get().is(theirs.get().dimension())) {
            return count * own.get().size() / (other.count * theirs.get().size());
        }
        return Names.key(symbol).equals(Names.key(other.symbol)) ? count / other.count : Double.NaN;
    }
}
