package org.heartwood.core.internal.review;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.heartwood.core.internal.system.Graph;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.LinkResult;
import org.heartwood.core.result.Severity;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.standard.Source;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.ProcessRole;
import org.heartwood.core.study.Stage;

/** What the study says in words, against its lines and against itself. */
final class Contradictions {
    /** Shares that are given as ranges or limits, or beside other percentages, cannot be added up. */
    private static final Pattern NO_SUM = Pattern.compile(
            "(?i)[\\d%％]\\s*([-–~～至]|to)\\s*\\d|[<>≤≥]|其中|含|率|再生|回收|of which|moisture|recycled|content|100\\s*[%％]");

    private static final double MOST_PERCENT = 103;
    private static final int MONTHS = 12;
    private static final Pattern GLUE = Words.words("胶水|胶[黏粘]剂|(脲醛|酚醛)(树脂)?胶", "(\\w+ )?(glue|adhesive)");
    private static final Pattern PAINT = Words.words("(油|水性|UV|清|面)漆|涂料", "(\\w+ )?(paint|lacquer|varnish)");
    private static final Pattern ENERGY = Pattern.compile("(?i)[1-9][\\d.]*\\s*(k?wh?\\b|mj\\b|度电|千瓦)");

    private final Audit audit;

    Contradictions(Audit audit) {
        this.audit = audit;
    }

    void review() {
        audit.study
                .get(Field.ABSENT)
                .lines()
                .map(line -> line.split("[:：]", 2))
                .filter(parts -> parts.length == 2 && !parts[1].isBlank())
                .forEach(parts -> Source.named(parts[0]).ifPresent(this::absence));
        shares(Rule.STATEMENTS.id, "");
        unlisted();
        use();
        lives();
        scaledUp();
        audit.goods(EntryType.MATERIAL, EntryType.AUXILIARY, EntryType.INPUT)
                .map(LineResult::line)
                .forEach(this::moisture);
    }

    /** A shorter life in words overstates the benefit of storage. A longer one may be cut to the standard's limit on purpose. */
    private void lives() {
        List<LineResult> benefits = audit.figures.memos(Activity.Part.BENEFIT);
        if (benefits.isEmpty()) {
            return;
        }
        double[] ofProduct = Hints.lives(Stream.of(
                        Field.FUNCTION,
                        Field.INTRODUCTION,
                        Field.SPECIFICATION,
                        Field.FUNCTIONAL_UNIT,
                        Field.USE_SCENARIO,
                        Field.PERFORMANCE)
                .map(audit.study::get)
                .collect(Collectors.joining(";")));
        for (LineResult benefit : benefits) {
            Entry line = benefit.line();
            double typed = benefit.activity().numbers().getOrDefault(Field.LIFE, Double.NaN);
            double[] ofLine = Hints.lives(line.name() + ";" + line.get(Field.NOTE) + ";" + line.get(Field.SOURCE));
            double longest = DoubleStream.of(ofLine.length > 0 ? ofLine : ofProduct)
                    .max()
                    .orElse(typed);
            if (longest < typed || longest > typed) {
                audit.checklist.leaveToJudgement("storage.life");
                audit.flag(
                        Rule.STATEMENTS,
                        longest < typed ? Severity.WARNING : Severity.INFO,
                        line,
                        Field.LIFE,
                        "statement.life",
                        typed,
                        longest);
            }
        }
    }

    /** The dates span a year, and the data are said to be of less. */
    private void scaledUp() {
        if (audit.period.filter(period -> period.calendarMonths() >= MONTHS).isEmpty()) {
            return;
        }
        String text = audit.study.get(Field.DATA_COLLECTION);
        String words = text.isEmpty() ? "" : Hints.scaledUp(text);
        if (!words.isEmpty()) {
            audit.flag(
                    Rule.PERIOD_LENGTH,
                    Severity.WARNING,
                    audit.study,
                    Field.DATA_COLLECTION,
                    "period.scaled-up",
                    words);
        }
    }

    /** The balances read the moisture's own cell alone. */
    private void moisture(Entry goods) {
        double noted = Substances.notedMoisture(goods);
        if (noted > 0) {
            audit.report(Rule.MASS, Severity.INFO, goods, Field.MOISTURE, "mass.noted-moisture", noted);
        }
    }

    /** A declaration is about the plant. One of fuel is about its boilers, since its vehicles are a source of their own. */
    private void absence(Source source) {
        audit.of(source)
                .filter(line -> line.gross() != 0
                        || source == Source.STORAGE
                                && Audit.isInSystem(line.status())
                                && line.value().orElse(0) > 0)
                .filter(line -> line.activity().processStage() != Stage.MATERIALS)
                .filter(line -> source != Source.FUEL || line.line().type() != EntryType.VEHICLE_FUEL)
                .findFirst()
                .ifPresent(line -> audit.flag(
                        Rule.STATEMENTS,
                        Severity.WARNING,
                        line.line(),
                        Field.AMOUNT,
                        "statement.absent",
                        source.label()));
    }

    /** A percentage in free text may be of one part, or no share at all, so the sum is only doubted. A standard's row may rest on this too. */
    void shares(String rule, String clause) {
        String text = Words.withoutRemarks(audit.study.get(Field.MATERIALS));
        double sum = Statements.percentages(text).sum();
        if (sum > MOST_PERCENT && !NO_SUM.matcher(text).find()) {
            audit.row(Rule.STATEMENTS, false);
            audit.report(
                    rule,
                    Severity.WARNING,
                    clause,
                    clause.isEmpty() ? Finding.Cause.PHYSICAL : Finding.Cause.OTHER,
                    audit.study,
                    Field.MATERIALS,
                    Audit.TEXT.get("statement.shares", sum));
        }
    }

    /** Glue or paint is among the main materials, and no line is or may be one. A model need not have all that the study names. */
    private void unlisted() {
        Graph.Node product = audit.system.goal().product();
        if (!audit.study.has(Field.MATERIALS)
                || product == null
                || product.block().process().is(ProcessRole.MODEL)) {
            return;
        }
        for (String item :
                Words.withoutRemarks(audit.study.get(Field.MATERIALS)).split("[、，,;；/\\n和及]| and ")) {
            String name = item.replaceFirst("[\\d.\\s%％]+$", "").strip();
            boolean glue = GLUE.matcher(name).matches();
            if ((glue || PAINT.matcher(name).matches()) && !mayBeListed(glue)) {
                audit.flag(Rule.STATEMENTS, Severity.WARNING, audit.study, Field.MATERIALS, "statement.unlisted", name);
            }
        }
    }

    /** An auxiliary under a trade name may be anything. */
    private boolean mayBeListed(boolean glue) {
        return Stream.concat(
                        audit.own(EntryType.MATERIAL, EntryType.AUXILIARY, EntryType.INPUT)
                                .map(LineResult::line),
                        audit.figures.links().stream().map(LinkResult::entry))
                .anyMatch(line -> (glue ? Words.mentionsGlue(line) : Words.isCoating(line))
                        || line.type() == EntryType.AUXILIARY
                                && audit.kindsOfName.matter(line).isEmpty());
    }

    private void use() {
        if (audit.figures.boundary().contains(Stage.USE)
                && ENERGY.matcher(audit.study.get(Field.USE_SCENARIO)).find()
                && audit.figures.lines().stream()
                        .noneMatch(line -> line.stage() == Stage.USE
                                && line.line().type() != EntryType.STORAGE
                                && Audit.isInSystem(line.status()))) {
            audit.flag(
                    Rule.STATEMENTS,
                    Severity.WARNING,
                    audit.study,
                    Field.USE_SCENARIO,
                    "statement.use",
                    Field.STAGES_LEFT_OUT.label());
        }
    }
}
