package org.heartwood.core.internal.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;
import org.heartwood.core.result.Check;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Severity;
import org.heartwood.core.text.Message;

/** The rows of the checklist. The findings that share a row's rule decide its outcome. */
final class Checklist {
    private static final Pattern ONE_DIGIT = Pattern.compile("\\b(\\d)\\b");

    /** Each with the outcome that it has if nothing is found. */
    private final List<Check> rows = new ArrayList<>();

    private final Map<String, String> rowOfRule = new HashMap<>();
    private final Set<String> unproven = new HashSet<>();

    void add(Check.Topic topic, String rule, String clause, boolean shall, Message text, Check.Outcome unlessFound) {
        rows.add(new Check(rule, clause, shall, text, unlessFound, topic));
    }

    /** A standard's own row of the same rule stands for it. */
    void add(Rule rule, String clause, Message text, Check.Outcome unlessFound) {
        rule.kindred.forEach(other -> rowOfRule.put(other, rule.id));
        if (rows.stream().noneMatch(row -> row.rule().equals(rule.id))) {
            add(rule.topic(), rule.id, clause, rule.shall, text, unlessFound);
        }
    }

    /** The rule's row cannot pass, whatever is found. */
    void leaveToJudgement(String rule) {
        unproven.add(rule);
    }

    /** Whether the rule has a row that passes if nothing is found. */
    boolean mayPass(String rule) {
        return !unproven.contains(rule)
                && rows.stream()
                        .anyMatch(row -> row.outcome() == Check.Outcome.PASSED
                                && row.rule().equals(rule));
    }

    int size() {
        return rows.size();
    }

    void dropFrom(int size) {
        rows.subList(size, rows.size()).clear();
    }

    /** In the order of the clauses, and then the rows that have none. */
    List<Check> decide(List<Finding> findings) {
        Map<String, Severity> gravest = new HashMap<>();
        BinaryOperator<Severity> graver = BinaryOperator.minBy(Severity.GRAVEST_FIRST);
        for (Finding finding : findings) {
            gravest.merge(rowOfRule.getOrDefault(finding.rule(), finding.rule()), finding.severity(), graver);
        }
        rows.stream()
                .filter(row -> row.outcome() == Check.Outcome.PASSED && unproven.contains(row.rule()))
                .forEach(row -> gravest.putIfAbsent(row.rule(), Severity.INFO));
        Map<String, String> padded = new HashMap<>();
        return rows.stream()
                .map(row -> gravest.containsKey(row.rule()) ? decided(row, gravest.get(row.rule())) : row)
                .sorted(Comparator.<Check, Boolean>comparing(row -> row.clause().isEmpty())
                        .thenComparing(row -> padded.computeIfAbsent(row.clause(), Checklist::padded)))
                .toList();
    }

    /** "9.1" as "09.01", so that clause 10 follows clause 9. */
    private static String padded(String clause) {
        return ONE_DIGIT.matcher(clause).replaceAll("0$1");
    }

    private static Check decided(Check row, Severity gravest) {
        boolean failed = gravest == Severity.ERROR || gravest == Severity.WARNING && !row.shall();
        Check.Outcome outcome = failed ? Check.Outcome.FAILED : Check.Outcome.NEEDS_JUDGEMENT;
        return new Check(row.rule(), row.clause(), row.shall(), row.requirement(), outcome, row.topic());
    }
}
