package org.heartwood.io.simapro.internal;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.heartwood.foreign.simapro.SimaProFile;
import org.heartwood.foreign.simapro.SimaProFile.Block;
import org.heartwood.foreign.simapro.SimaProFile.Section;

/** The texts of a process, with the literature and system descriptions that it cites. */
final class Documentation {
    private static final Pattern YEAR = Pattern.compile("\\b(?:19|20)\\d\\d\\b");

    /** What SimaPro writes where the user wrote nothing. */
    private static final Set<String> EMPTY = Set.of("", "Unspecified");

    private final Map<String, String> literature = new HashMap<>();
    private final Map<String, String> systems = new HashMap<>();
    private final Function<String, Optional<LocalDate>> dates;

    Documentation(SimaProFile file) {
        dates = file.header().dates();
        for (Block block : file.blocks()) {
            if (isCited(block)) {
                (block.is("System description") ? systems : literature)
                        .put(block.section("Name").first(0), described(block));
            }
        }
    }

    static boolean isCited(Block block) {
        return block.is("System description") || block.is("Literature reference");
    }

    private static String described(Block block) {
        return block.sections().stream()
                .filter(section -> !section.heading().get(0).matches("Name|Category")
                        && !text(section).isEmpty())
                .map(section -> section.heading().get(0) + ": " + text(section))
                .collect(Collectors.joining("\n"));
    }

    private static String text(Section section) {
        return section.rows().stream()
                .map(row -> String.join("; ", row.cells()))
                .collect(Collectors.joining("\n"));
    }

    Map<String, String> of(Form form) {
        Map<String, String> texts = new LinkedHashMap<>();
        for (Section section : form.texts) {
            String heading = section.heading().get(0);
            String text = text(section);
            if (EMPTY.contains(text)
                    || heading.matches("Process name|Category type")
                    || heading.equals("Infrastructure") && text.equals("No")) {
                continue;
            }
            texts.put(
                    heading.equals("Comment") ? "" : heading,
                    heading.equals("Date")
                            ? dates.apply(text).map(LocalDate::toString).orElse(text)
                            : text);
            Map<String, String> cited = switch (heading) {
                case "Literature references" -> literature;
                case "System description" -> systems;
                default -> Map.of();
            };
            section.rows().stream()
                    .map(row -> row.get(0))
                    .filter(name -> !name.isEmpty() && cited.containsKey(name))
                    .forEach(name -> texts.putIfAbsent(name, cited.get(name)));
        }
        return texts;
    }

    /** The last year of its time period, else that of its date, else 0. */
    int year(Form form) {
        return YEAR.matcher(form.field("Time period"))
                .results()
                .mapToInt(found -> Integer.parseInt(found.group()))
                .max()
                .orElse(dates.apply(form.field("Date")).map(LocalDate::getYear).orElse(0));
    }
}
