package org.heartwood.ui.diagram.internal;

import static org.heartwood.ui.diagram.internal.DiagramMessages.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.events.KeyEvent;
import org.heartwood.core.study.Stage;
import org.heartwood.diagram.Scene;
import org.heartwood.edit.Edits;
import org.heartwood.edit.drawing.EndOfLife;
import org.heartwood.edit.drawing.Gesture;
import org.heartwood.edit.drawing.Growing;
import org.heartwood.edit.drawing.Inserting;
import org.heartwood.edit.drawing.Linking;
import org.heartwood.edit.session.Session;
import org.heartwood.graphics.Box;
import org.heartwood.model.DownstreamExchange;
import org.heartwood.model.Element;
import org.heartwood.model.LineExchange;
import org.heartwood.model.UnitProcess;
import org.heartwood.store.Fields;

/** The gestures as keys and menu entries. What a drag would point at is asked for on the card. */
final class KeyGestures {
    private record Offer(String key, String label, Gesture gesture) {
        boolean inserts() {
            return gesture instanceof Growing.Insert || gesture instanceof Growing.InsertNew;
        }
    }

    /** The key of an insertion for which the row makes room. */
    private static final String SLIDING = "Shift+I";

    /** A new process's usual stage is that of the one that it is drawn from. */
    private static final Optional<Stage> BESIDE = Optional.empty();

    private KeyGestures() {}

    static void fill(IMenuManager menu, DiagramPage page) {
        shortcuts(page).forEach(shortcut -> menu.add(shortcut.entry()));
    }

    /** Says whether the key stands for a gesture on the selection. */
    static boolean press(DiagramPage page, KeyEvent event) {
        Optional<Shortcut> pressed =
                shortcuts(page).filter(shortcut -> shortcut.isPressed(event)).findFirst();
        pressed.ifPresent(shortcut -> shortcut.action().run());
        return pressed.isPresent();
    }

    private static Stream<Shortcut> shortcuts(DiagramPage page) {
        return offers(page.session).stream()
                .flatMap(offer -> offer.inserts()
                        ? Stream.of(offer, new Offer(SLIDING, text("key.insert-sliding"), offer.gesture))
                        : Stream.of(offer))
                .map(offer -> new Shortcut(offer.label + "…", offer.key, () -> begin(page, offer)));
    }

    /** Asks for a link's amount where the link is. */
    static void amount(DiagramPage page, Scene.Edge edge) {
        Card.begin(page, new Linking.Amount(edge.element()), Sketch.NONE, middle(edge));
    }

    private static List<Offer> offers(Session session) {
        return session.selected()
                .map(element -> element instanceof UnitProcess process
                        ? ofProcess(process)
                        : element instanceof LineExchange || element instanceof DownstreamExchange
                                ? ofLine(element)
                                : List.<Offer>of())
                .orElse(List.of());
    }

    private static List<Offer> ofProcess(UnitProcess process) {
        String id = process.getId();
        boolean makes = !Edits.isDownstream(process);
        List<Offer> offers = new ArrayList<>();
        if (makes) {
            offers.add(new Offer("N", text("key.next"), new Growing.Next(id, BESIDE)));
            offers.add(new Offer("L", text("key.link"), new Linking.Connect(id, "")));
        } else {
            offers.add(new Offer("N", text("key.next"), downstream(process)));
        }
        offers.add(new Offer("P", text("key.new-provider"), new Growing.Provider(id, BESIDE)));
        offers.add(new Offer("U", text("key.use"), new Linking.Connect("", id)));
        if (makes) {
            offers.add(new Offer("O", text("key.co-product"), new Growing.CoProduct(id)));
        }
        offers.add(new Offer("D", text("key.downstream"), downstream(process)));
        offers.add(new Offer("W", text("key.end-of-life"), new EndOfLife(id)));
        offers.add(
                Growing.isLoose(process)
                        ? new Offer("I", text("key.insert-it"), new Growing.Insert(id, ""))
                        : new Offer("I", text("key.insert-before"), new Growing.InsertNew(id, BESIDE)));
        offers.add(new Offer("A", text("key.line"), new Growing.Line(id)));
        offers.add(new Offer("M", text("key.move-a-line"), new Linking.MoveLine(id, "")));
        return offers;
    }

    /** From a downstream process, it adds another for the same product, in the stage that follows. */
    private static Gesture downstream(UnitProcess process) {
        if (process.getOutputs().isEmpty() || !(process.getOutputs().get(0) instanceof DownstreamExchange base)) {
            return new Growing.Next(process.getId(), Optional.of(Stage.DISTRIBUTION));
        }
        return new Growing.Next(
                base.getProvider() == null ? "" : base.getProvider().getId(),
                Optional.of(Fields.stage(process) == Stage.DISTRIBUTION ? Stage.USE : Stage.END_OF_LIFE));
    }

    private static List<Offer> ofLine(Element entry) {
        String id = entry.getId();
        List<Offer> offers = new ArrayList<>();
        if (Linking.takesProvider(entry)) {
            offers.add(new Offer("P", text("key.new-provider"), new Growing.Provider(id, BESIDE)));
            offers.add(new Offer("U", text("key.provider"), new Linking.Provide(id, "")));
        }
        if (entry instanceof LineExchange line) {
            if (line.getProvider() != null && Linking.takesProvider(line)) {
                offers.add(new Offer("I", text("key.insert"), new Growing.InsertNew(id, BESIDE)));
            }
            offers.add(new Offer("M", text("key.move"), new Linking.MoveLine(id, "")));
        }
        return offers;
    }

    /** A new process is selected, so that the chain can go on from it. Otherwise the selection stays, for the next key. */
    private static void begin(DiagramPage page, Offer offer) {
        Session session = page.session;
        Gesture gesture = offer.inserts()
                ? Inserting.inLine(page.scene(), offer.gesture, offer.key.equals(SLIDING))
                : offer.gesture;
        Card.begin(
                page, Spot.keeping(page, gesture, selected(page)), offer.label, Sketch.NONE, selected(page), done -> {
                    if (session.element(done.element()).orElseThrow() instanceof UnitProcess) {
                        session.select(List.of(done.element()));
                    }
                });
    }

    private static Box selected(DiagramPage page) {
        return page.selectedParts().stream()
                .flatMap(part -> part instanceof NodePart node
                        ? Stream.of(node.node().box())
                        : part instanceof EdgePart link ? Stream.of(middle(link.edge())) : Stream.<Box>empty())
                .findFirst()
                .orElse(Box.NONE);
    }

    private static Box middle(Scene.Edge edge) {
        List<Double> curve = edge.curve();
        int x = curve.size() / 4 * 2;
        return edge.labelBox().width() > 0 || curve.isEmpty()
                ? edge.labelBox()
                : new Box(curve.get(x).intValue(), curve.get(x + 1).intValue(), 0, 0);
    }
}
