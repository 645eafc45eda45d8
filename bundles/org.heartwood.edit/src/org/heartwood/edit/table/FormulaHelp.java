package org.heartwood.edit.table;

import static org.heartwood.edit.table.TableMessages.TEXT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.heartwood.core.InputException;
import org.heartwood.core.internal.formula.FormulaValues;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.Origin;
import org.heartwood.core.study.PluginField;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.study.Typed;
import org.heartwood.core.text.Numbers;
import org.heartwood.core.text.UnitNames;
import org.heartwood.edit.FormulaSite;
import org.heartwood.edit.session.Session;
import org.heartwood.quantity.Formula;
import org.heartwood.quantity.syntax.FormulaFunction;
import org.heartwood.store.Snapshot;

/** What helps while a formula is typed: the names that may come next, and its value so far. */
public final class FormulaHelp {
    private static final Pattern LAST_WORD = Pattern.compile("(?<![\\p{L}\\d_.])(?:[\\p{L}_][\\p{L}\\d_]*)?$");
    private static final Pattern FIRST_WORD = Pattern.compile("\\s*([\\p{L}_][\\p{L}\\d_]*)");
    private static final Pattern NUMERIC = Pattern.compile("\\s*[-=(.\\d].*");
    private static final int MOST = 50;

    /** The whole text with a name completed, and where the caret then stands. */
    public record Proposal(String text, int caret, String label) {}

    /** The value in words, or why there is none. */
    public record Preview(String text, boolean isValue) {}

    private final Session session;
    private final FormulaSite site;
    /** The plug-in's field that is typed in, if the site's field is its holder. */
    private Optional<PluginField> declared = Optional.empty();

    private final Locale locale;

    /** The study's and those of the site's process, hidden ones included. */
    private final List<Entry> parameters;

    /** With the values of the variant that is shown. */
    public FormulaHelp(Session session, FormulaSite site) {
        this(
                session,
                site,
                session.study().getParameters().stream()
                        .filter(each -> each.getScope() == null
                                || each.getScope().getId().equals(site.scope()))
                        .map(Snapshot::entry)
                        .toList());
    }

    FormulaHelp(Session session, FormulaSite site, List<Entry> parameters) {
        this.session = session;
        this.site = site;
        this.parameters = parameters.stream()
                .filter(each -> !each.has(Field.PARAMETER_SCOPE)
                        || each.get(Field.PARAMETER_SCOPE).equals(site.scope()))
                .toList();
        locale = session.workspace().locale();
    }

    /** Empty if the element has gone. */
    public static Optional<FormulaHelp> of(Session session, String id, Field field) {
        return session.element(id).map(element -> new FormulaHelp(session, FormulaSite.of(element, field)));
    }

    public static Optional<FormulaHelp> of(Session session, String id, PluginField field) {
        Optional<FormulaHelp> help = of(session, id, field.holder());
        help.ifPresent(made -> made.declared = Optional.of(field));
        return help;
    }

    /** Whether a text starts as a formula does, and not as the name of a library's entry. */
    public boolean isFormula(String text) {
        Matcher word = FIRST_WORD.matcher(text);
        return NUMERIC.matcher(text).matches()
                || Formula.hasCall(text)
                || word.lookingAt()
                        && parameters.stream().anyMatch(each -> each.name().equals(word.group(1)));
    }

    /**
     * The parameters and functions that complete the word before the caret. There are none for a unit, nor for a parameter's
     * whole name, so that Enter takes such a text as it is.
     *
     * @param asked whether to list them all where no word has been started
     */
    public List<Proposal> proposals(String text, int caret, boolean asked) {
        Matcher last = LAST_WORD.matcher(text.substring(0, caret));
        if (!last.find() || last.group().isEmpty() && !asked) {
            return List.of();
        }
        String word = last.group();
        String before = text.substring(0, last.start());
        String after = text.substring(caret).replaceFirst("^[\\p{L}\\d_]+", "");
        boolean sure = Values.role(site.field(), site.entry().type()).isEmpty() || isFormula(before);
        if (!sure && !before.isBlank()
                || Typed.tryParse(before + "x")
                        .filter(typed -> !typed.unit().isEmpty())
                        .isPresent()
                || parameters.stream().anyMatch(each -> each.name().equals(word))) {
            return List.of();
        }
        String sought = word.toLowerCase(Locale.ROOT);
        List<Proposal> found = new ArrayList<>();
        List<Entry> fitting = visible()
                .filter(each -> sure
                        ? each.name().toLowerCase(Locale.ROOT).contains(sought)
                        : each.name().startsWith(word))
                .sorted(Comparator.comparing(
                        each -> !each.name().toLowerCase(Locale.ROOT).startsWith(sought)))
                .limit(MOST)
                .toList();
        Optional<FormulaValues> values = fitting.isEmpty() ? Optional.empty() : values(site.entry());
        for (Entry parameter : fitting) {
            found.add(proposal(before + parameter.name(), after, label(parameter, values)));
        }
        for (FormulaFunction function : FormulaFunction.values()) {
            if (sure && function.key().startsWith(sought)) {
                found.add(proposal(
                        before + function.key() + "(",
                        after.replaceFirst("^\\(", ""),
                        say("formula.proposal", function.usage(), TEXT.get("function." + function.key()))));
            }
        }
        return found;
    }

    private static Proposal proposal(String upToCaret, String rest, String label) {
        return new Proposal(upToCaret + rest, upToCaret.length(), label);
    }

    /** The process's own come first. A parameter's formula cannot use that parameter. */
    private Stream<Entry> visible() {
        Map<String, Entry> byName = new LinkedHashMap<>();
        parameters.stream()
                .sorted(Comparator.comparing(each -> !each.has(Field.PARAMETER_SCOPE)))
                .forEachOrdered(each -> byName.putIfAbsent(each.name(), each));
        return byName.values().stream()
                .filter(each -> !each.id().equals(site.entry().id()));
    }

    private String label(Entry parameter, Optional<FormulaValues> values) {
        String valued = parameter.name()
                + values.map(each -> each.of(parameter))
                        .filter(outcome -> !Double.isNaN(outcome.value()))
                        .map(outcome -> " " + equalTo(outcome))
                        .orElse("");
        String named = parameter.has(Field.PARAMETER_SCOPE) ? say("formula.own", valued) : valued;
        return parameter
                .get(Field.NOTE)
                .lines()
                .findFirst()
                .map(note -> say("formula.proposal", named, note))
                .orElse(named);
    }

    /** Empty for a blank, a plain number, and the name of a library's entry. */
    public Optional<Preview> preview(String text) {
        String typed = text.strip();
        if (typed.isEmpty() || !Double.isNaN(Formula.plainNumber(typed.replaceFirst("^-", "")))) {
            return Optional.empty();
        }
        // Typing either of the two empties the other.
        Entry entry = (site.field() == Field.AMOUNT || site.field() == Field.MONTHLY
                        ? site.entry().with(Field.AMOUNT, "").with(Field.MONTHLY, "")
                        : site.entry())
                .with(site.field(), typed);
        return values(entry)
                .flatMap(values -> declared.isPresent()
                        ? Optional.of(values.of(site.entry(), declared.get(), typed))
                        : values.of(entry, site.field()))
                .map(outcome -> Double.isNaN(outcome.value())
                        ? new Preview(
                                outcome.fault()
                                        .orElse(TEXT.get("formula.no-value"))
                                        .in(locale),
                                false)
                        : new Preview(equalTo(outcome), true));
    }

    private String equalTo(FormulaValues.Outcome outcome) {
        return ("= " + Numbers.brief(outcome.value()) + " "
                        + UnitNames.of(outcome.unit()).in(locale))
                .strip();
    }

    private String say(String key, Object... arguments) {
        return TEXT.get(key, arguments).in(locale);
    }

    /** Of a study that has only the parameters and this entry. */
    private Optional<FormulaValues> values(Entry entry) {
        var process = new ProcessEntry(
                Entry.of(site.scope(), EntryType.PROCESS, Map.of()),
                List.of(),
                entry.type() == EntryType.PARAMETER ? List.of() : List.of(entry));
        return values(
                session,
                new Inventory(
                        Snapshot.entry(session.study()),
                        parameters.stream()
                                .map(each -> each.id().equals(entry.id()) ? entry : each)
                                .toList(),
                        site.scope().isEmpty() ? List.of() : List.of(process),
                        List.of(),
                        List.of(),
                        new Origin("", Map.of()),
                        List.of()));
    }

    /** Empty while the study's standard is not installed, which its result says. */
    static Optional<FormulaValues> values(Session session, Inventory study) {
        try {
            return Optional.of(new FormulaValues(session.workspace().catalog(), study));
        } catch (InputException e) {
            return Optional.empty();
        }
    }
}
