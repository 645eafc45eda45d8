package org.heartwood.report;

import static org.heartwood.report.Draft.TEXT;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.text.Message;

/**
 * The publications that factors come from, each named once. A factor's source is a publication, and after semicolons its
 * remarks. Those that hold for all of a publication's factors stand with it, and the others with their factor.
 */
final class References {
    private static final Pattern LEAD = Pattern.compile("^(来源：|Source: )");

    /** A semicolon within brackets is part of a name. */
    private static final Pattern REMARK = Pattern.compile("(；|; )(?![^（(]*[）)])");

    /** A library credits whoever translated its names. A reader needs to know only that they are not the source's. */
    private static final Pattern TRANSLATED = Pattern.compile(".*(由模型翻译|model-translated)");

    /** On the names of the other language, when the report prints the source's own. */
    private static final Pattern OTHER_LANGUAGE = Pattern.compile("英文名称由模型翻译|Chinese name .*model-translated");

    private static final Pattern CITING = Pattern.compile("(.+?)(?:，引自|, citing )(.+)");

    /** What a work is cited for: in brackets, or in English words. */
    private static final Pattern PURPOSE = Pattern.compile(" ?[（(][^（）()]*[）)]| for the (calorific|carbon)[a-z ]*");

    /** Between two works, each of which is cited for a property of its own. */
    private static final Pattern NEXT_WORK = Pattern.compile("(?<=（低位发热量）)和|(?<= for the calorific value), and ");

    /** A work that is cited for the calorific value, before another work. */
    private static final Pattern CALORIFIC_FIRST =
            Pattern.compile("(?<=引自)[^（]+（低位发热量）和|(?<=citing ).+ for the calorific value, and ");

    private static final Pattern CALORIFIC_ALONE =
            Pattern.compile("，引自[^（]+（低位发热量）|, citing .+ for the calorific value");

    private final Draft draft;
    private final Set<Factor> measured;

    /** Each publication, with the remarks that all its factors have. */
    private final Map<String, List<String>> common = new LinkedHashMap<>();

    /** @param measured the fuels whose calorific value is the plant's own, and so from none of these */
    References(Draft draft, List<Factor> factors, Set<Factor> measured) {
        this.draft = draft;
        this.measured = measured;
        for (Factor factor : factors) {
            List<String> parts = parts(factor);
            List<String> remarks = parts.subList(1, parts.size());
            common.computeIfAbsent(parts.get(0), first -> new ArrayList<>(remarks))
                    .retainAll(remarks);
        }
    }

    private List<String> parts(Factor factor) {
        String source = LEAD.matcher(draft.show(factor.provenance().source())).replaceFirst("");
        if (measured.contains(factor)) {
            source = withoutCalorific(source);
        }
        return Stream.of(REMARK.split(source, -1))
                .filter(part -> !OTHER_LANGUAGE.matcher(part).matches())
                .map(part -> TRANSLATED.matcher(part).matches() ? draft.text("factors.translated") : part)
                .toList();
    }

    static String withoutCalorific(String source) {
        return CALORIFIC_ALONE
                .matcher(CALORIFIC_FIRST.matcher(source).replaceFirst(""))
                .replaceFirst("");
    }

    int number(Factor factor) {
        return List.copyOf(common.keySet()).indexOf(parts(factor).get(0)) + 1;
    }

    /** Those that do not stand with its publication. */
    List<Message> remarks(Factor factor) {
        List<String> parts = parts(factor);
        return parts.stream()
                .skip(1)
                .filter(remark -> !common.get(parts.get(0)).contains(remark))
                .map(Message::of)
                .toList();
    }

    void write() {
        int number = 0;
        for (var each : common.entrySet()) {
            draft.note(
                    "factors.cited",
                    ++number,
                    Draft.semicolons(Stream.concat(Stream.of(each.getKey()), each.getValue().stream())
                            .map(Message::of)
                            .toList()));
        }
    }

    /** Names a standard once, and then the works that it cites. Of two that differ only in what they are cited for, the fuller is kept. */
    static List<Message> merged(Collection<String> publications) {
        Map<String, Map<String, String>> cited = new LinkedHashMap<>();
        for (String publication : publications) {
            Matcher citing = CITING.matcher(publication);
            boolean cites = citing.matches();
            Map<String, String> works =
                    cited.computeIfAbsent(cites ? citing.group(1) : publication, first -> new LinkedHashMap<>());
            if (cites) {
                for (String work : NEXT_WORK.split(citing.group(2))) {
                    works.merge(
                            PURPOSE.matcher(work).replaceAll(""),
                            work,
                            (one, other) -> other.length() > one.length() ? other : one);
                }
            }
        }
        return cited.entrySet().stream()
                .map(each -> each.getValue().isEmpty()
                        ? Message.of(each.getKey())
                        : TEXT.get(
                                publications.contains(each.getKey()) ? "sources.partly-citing" : "sources.citing",
                                each.getKey(),
                                works(each.getValue().values())))
                .toList();
    }

    /** A source that cites a work, with that work first: it is what a reader would look up. */
    static Optional<Message> atSecondHand(String source) {
        Matcher citing = CITING.matcher(source);
        return citing.matches()
                ? Optional.of(TEXT.get("sources.quoted-in", citing.group(2), citing.group(1)))
                : Optional.empty();
    }

    private static Message works(Collection<String> works) {
        return locale ->
                Message.isChinese(locale) ? String.join("、", works).replace("、 ", "、") : String.join(", and ", works);
    }
}
