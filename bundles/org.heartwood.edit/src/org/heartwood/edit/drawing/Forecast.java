package org.heartwood.edit.drawing;

import static org.heartwood.edit.drawing.Questions.TEXT;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.Calculator;
import org.heartwood.core.Request;
import org.heartwood.core.display.Grouped;
import org.heartwood.core.display.UnassessedMarks;
import org.heartwood.core.impact.Indicator;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.text.Message;
import org.heartwood.edit.session.LatestTask;
import org.heartwood.edit.session.Session;

/** Calculates in the background what the shown indicator would be after a gesture, and says so. */
public final class Forecast {
    /** A smaller relative difference comes from the order in which sums are taken. */
    private static final double NOISE = 1e-12;

    private final Session session;
    private final boolean ofFootprint;
    private final LatestTask<Result> task;
    private long asked;
    private Optional<ProcessEntry> made = Optional.empty();
    private List<Message> unfilled = List.of();

    /** {@code heard} is told of the latest request only. */
    public Forecast(Session session, Consumer<Message> heard) {
        this(session, false, heard);
    }

    /** Of the carbon footprint, whichever indicator is shown. */
    public static Forecast ofFootprint(Session session, Consumer<Message> heard) {
        return new Forecast(session, true, heard);
    }

    private Forecast(Session session, boolean ofFootprint, Consumer<Message> heard) {
        this.ofFootprint = ofFootprint;
        this.session = session;
        task = new LatestTask<>(
                session.workspace().scheduler(),
                TEXT.get("forecasting"),
                after -> {
                    long ticket = asked;
                    session.afterCalculation(() -> {
                        if (ticket == asked) {
                            Message forecast = forecast(
                                    ofFootprint
                                            ? session.result()
                                            : session.indicator().result(),
                                    after);
                            heard.accept(made.flatMap(process -> unseen(process.id(), process.name(), after))
                                    .map(warning -> TEXT.get("both", forecast, warning))
                                    .orElse(forecast));
                        }
                    });
                },
                heard);
    }

    public void request(Trial.Possible trial) {
        asked++;
        made = trial.study().processes().stream()
                .filter(process -> process.id().equals(trial.done().element()))
                .findFirst();
        unfilled = trial.unfilled();
        calculate(trial.study());
    }

    /** For an edit that is no gesture, as {@link Session#trial} gives it. */
    public void request(Inventory after) {
        asked++;
        made = Optional.empty();
        unfilled = List.of();
        calculate(after);
    }

    private void calculate(Inventory after) {
        Indicator indicator =
                ofFootprint ? Result.FOOTPRINT : session.indicator().chosen();
        task.request(progress -> {
            Calculator calculator = session.workspace().calculator(progress);
            return indicator.equals(Result.FOOTPRINT)
                    ? calculator.calculate(after, Request.AS_STUDIED)
                    : calculator.assess(after, Request.AS_STUDIED).result(indicator);
        });
    }

    public void cancel() {
        asked++;
        task.cancel();
    }

    private Message forecast(Optional<Result> before, Result after) {
        Message figure = before.flatMap(earlier -> change(earlier, after))
                .orElseGet(() -> say(before.isPresent() ? "same" : "is", after, figure(after), "", ""));
        Set<List<String>> known = before.stream()
                .flatMap(Forecast::faults)
                .map(Forecast::identity)
                .collect(Collectors.toSet());
        return faults(after)
                .filter(fault -> !known.contains(identity(fault)))
                .findFirst()
                .map(fault -> TEXT.get(
                        "footprint.fault", figure, unfilled.isEmpty() ? fault.gist() : TEXT.get("unfilled", unfilled)))
                .orElse(figure);
    }

    /** In a study of many products, a process that supplies nothing makes one of its own, and is no part of another's system. */
    public static Optional<Message> unseen(String process, String name, Result result) {
        return result.inventory().processes().stream()
                        .anyMatch(shown -> shown.id().equals(process))
                ? Optional.empty()
                : Optional.of(TEXT.get("unseen", name));
    }

    private static Message figure(Result result) {
        return result.isFootprint()
                ? Message.of(Grouped.aligned(result.footprint(), result.footprint()))
                : UnassessedMarks.total(result);
    }

    /** A sentence about the footprint has a twin for the other indicators, which takes their name and unit too. */
    private static Message say(String key, Result result, Object first, Object second, Object third) {
        return TEXT.get(
                !result.isAssessed() ? "impact.none" : (result.isFootprint() ? "footprint." : "impact.") + key,
                first,
                second,
                third,
                result.indicator().name(),
                result.indicator().unit());
    }

    private static Stream<Finding> faults(Result result) {
        return result.findings().stream().filter(Finding::fault);
    }

    private static List<String> identity(Finding fault) {
        return List.of(fault.rule(), fault.place().element());
    }

    /** How the footprint, or the product that it is of, differs; nothing if it does not. */
    public static Optional<Message> change(Result before, Result after) {
        Entry former = before.figures().product();
        Entry product = after.figures().product();
        Message figure = figure(after);
        if (product != null && (former == null || !former.id().equals(product.id()))) {
            return Optional.of(say(
                    "product",
                    after,
                    product.name(),
                    figure,
                    Grouped.quantity(after.figures().per())));
        }
        if (before.isAssessed() != after.isAssessed()) {
            return Optional.of(say("is", after, figure, "", ""));
        }
        double difference = after.footprint() - before.footprint();
        if (!before.indicator().equals(after.indicator())
                || Math.abs(difference) <= NOISE * Math.abs(before.footprint())) {
            return Optional.empty();
        }
        return Optional.of(say("changed", after, figure(before), figure, Grouped.signed(difference, difference)));
    }
}
