package org.heartwood.core.internal.review;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Place;
import org.heartwood.core.result.Severity;
import org.heartwood.core.study.Field;

/** All findings of a result, and those of them that are shown. */
final class FindingList {

    /** Findings can read the same only if they agree in this. */
    private record Spot(
            String element,
            Severity severity,
            String column,
            @Nullable Field field) {
        static Spot of(Finding finding) {
            Place place = finding.place();
            return new Spot(
                    place.element(),
                    finding.severity(),
                    place.column(),
                    place.column().isEmpty() ? place.field() : null);
        }
    }

    private final List<Finding> all;
    private final Set<String> impossible = new HashSet<>();

    /** {@code read} are the findings of the study's reader, and {@code found} those of the calculation and the checks. */
    FindingList(List<Finding> read, List<Finding> found) {
        // A cell that the reader refused is blank here, and has its finding already.
        Set<String> misread = read.stream()
                .filter(Finding::fault)
                .map(finding -> finding.place().element())
                .collect(Collectors.toSet());
        all = new ArrayList<>(read);
        for (Finding finding : found) {
            if (!finding.isGap() || !misread.contains(finding.place().element())) {
                all.add(finding);
            }
        }
        for (Finding finding : all) {
            if (Conservation.isBreach(finding)) {
                impossible.add(cell(finding));
            }
        }
    }

    List<Finding> all() {
        return all;
    }

    boolean hasImpossible() {
        return !impossible.isEmpty();
    }

    /**
     * Faults first, then by severity and row. Findings that would read the same, at the same place, are listed once. So is a fault of
     * the stored carbon that the standard fails under its own clause too. An impossibility replaces the doubts of its cell.
     */
    List<Finding> shown() {
        Set<String> failed = new HashSet<>();
        // Writing a finding out is slow, and needless for the only one at its spot.
        Set<String> elements = new HashSet<>(2 * all.size());
        Set<String> crowded = new HashSet<>();
        for (Finding finding : all) {
            if (finding.severity() == Severity.ERROR && !finding.clause().isEmpty()) {
                failed.add(cell(finding));
            }
            if (!elements.add(finding.place().element())) {
                crowded.add(finding.place().element());
            }
        }
        Map<Spot, Long> counts = all.stream()
                .filter(finding -> crowded.contains(finding.place().element()))
                .collect(Collectors.groupingBy(Spot::of, Collectors.counting()));
        Set<String> seen = new HashSet<>();
        List<Finding> shown = new ArrayList<>(all.size());
        for (Finding finding : all) {
            if (!isSuperseded(finding, failed)
                    && (!crowded.contains(finding.place().element())
                            || counts.get(Spot.of(finding)) == 1
                            || seen.add(writtenOut(finding)))) {
                shown.add(finding);
            }
        }
        shown.sort(FindingList::compare);
        return List.copyOf(shown);
    }

    private boolean isSuperseded(Finding finding, Set<String> failed) {
        return hasImpossible() && Conservation.isDoubt(finding) && impossible.contains(cell(finding))
                || finding.cause() == Finding.Cause.STORAGE
                        && finding.clause().isEmpty()
                        && failed.contains(cell(finding));
    }

    private static String writtenOut(Finding finding) {
        return finding.severity()
                + finding.place().element()
                + finding.place().text().in(Locale.ENGLISH)
                + finding.message().in(Locale.ENGLISH);
    }

    private static int compare(Finding one, Finding other) {
        Place here = one.place();
        Place there = other.place();
        int order = Boolean.compare(other.fault(), one.fault());
        order = order != 0 ? order : Severity.GRAVEST_FIRST.compare(one.severity(), other.severity());
        order = order != 0 ? order : Integer.compare(here.row(), there.row());
        order = order != 0
                ? order
                : Integer.compare(here.column().length(), there.column().length());
        order = order != 0 ? order : here.column().compareTo(there.column());
        return order != 0 ? order : one.rule().compareTo(other.rule());
    }

    private static String cell(Finding finding) {
        return finding.place().element() + " " + finding.place().field();
    }
}
