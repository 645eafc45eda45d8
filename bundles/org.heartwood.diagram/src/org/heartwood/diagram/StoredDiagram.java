package org.heartwood.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.study.ProcessRole;
import org.heartwood.core.text.Keys;
import org.heartwood.diagram.Positions.Burden;
import org.heartwood.diagram.Positions.Group;
import org.heartwood.diagram.Positions.Utilities;
import org.heartwood.diagram.Positions.View;
import org.heartwood.diagram.Positions.Width;
import org.heartwood.diagram.Scene.EdgeKey;
import org.heartwood.diagram.Scene.Key;
import org.heartwood.diagram.Scene.Lane;
import org.heartwood.graphics.Box;
import org.heartwood.model.Diagram;
import org.heartwood.model.DiagramLink;
import org.heartwood.model.DiagramNode;
import org.heartwood.model.DiagramNote;
import org.heartwood.model.Element;
import org.heartwood.model.ModelFactory;
import org.heartwood.model.ProcessGroup;
import org.heartwood.model.ProductExchange;
import org.heartwood.model.Study;
import org.heartwood.model.UnitProcess;
import org.heartwood.store.Elements;
import org.heartwood.store.Groups;

/**
 * Between {@link Positions} and the model. In a study of many products, places and bends are stored for the product that is shown, so
 * the plant can stand beside a small model in one diagram and beside a large one in another.
 */
public final class StoredDiagram {
    private static final ModelFactory MODEL = ModelFactory.eINSTANCE;
    private static final Comparator<Key> KEYS =
            Comparator.comparing(Key::element).thenComparing(Key::part);

    private StoredDiagram() {}

    /** The diagram of the product with this output's id. */
    public static Positions read(Study study, String product) {
        Diagram diagram = study.getDiagram();
        Map<Key, DiagramNode> nodes = nodes(study, product);
        Map<Key, Box> places = new HashMap<>();
        nodes.forEach((key, node) -> places.put(key, new Box(node.getX(), node.getY(), 0, 0)));
        Map<EdgeKey, List<Point>> bends = new HashMap<>();
        diagram.getLinks().stream()
                .filter(link ->
                        fit(link.getProduct(), product) > 0 && link.getPoints().size() > 1)
                .forEach(link -> bends.put(key(link), points(link)));
        return new Positions(
                places,
                elements(nodes, DiagramNode::isExpanded),
                diagram.getNotes().stream().map(StoredDiagram::note).toList(),
                groups(study),
                bends,
                elements(nodes, DiagramNode::isUnfolded),
                view(diagram),
                StoredRoutes.read(study, product));
    }

    /** The id of the product that the study shows, or "". */
    public static String shown(Study study) {
        return study.getProduct() == null ? "" : study.getProduct().getId();
    }

    private static Map<Key, DiagramNode> nodes(Study study, String product) {
        Map<Key, DiagramNode> nodes = new HashMap<>();
        for (DiagramNode node : study.getDiagram().getNodes()) {
            nodes.merge(
                    key(node),
                    node,
                    (one, other) -> fit(other.getProduct(), product) > fit(one.getProduct(), product) ? other : one);
        }
        return nodes;
    }

    /** A product's own place comes first, then one that is for all, and then that of another product. */
    private static int fit(@Nullable ProductExchange owner, String product) {
        return owner == null ? 1 : owner.getId().equals(product) ? 2 : 0;
    }

    private static Set<String> elements(Map<Key, DiagramNode> nodes, Predicate<DiagramNode> which) {
        return nodes.values().stream()
                .filter(which)
                .map(node -> node.getElement().getId())
                .collect(Collectors.toSet());
    }

    private static Scene.Note note(DiagramNote note) {
        return new Scene.Note(
                note.getId(),
                text(note.getNote()),
                new Box(note.getX(), note.getY(), note.getWidth(), note.getHeight()));
    }

    private static List<Group> groups(Study study) {
        Map<ProcessGroup, Set<String>> members = new LinkedHashMap<>();
        Groups.all(study.getSystem()).forEach(group -> members.put(group, new HashSet<>()));
        for (UnitProcess process : study.getSystem().getProcesses()) {
            if (process.getGroup() != null) {
                members.get(process.getGroup()).add(process.getId());
            }
        }
        List<Group> groups = new ArrayList<>();
        members.forEach((group, processes) -> groups.add(new Group(
                group.getId(),
                Groups.name(group),
                Groups.parent(group).map(ProcessGroup::getId).orElse(""),
                Set.copyOf(processes),
                group.isFolded())));
        return List.copyOf(groups);
    }

    private static List<Point> points(DiagramLink link) {
        List<Point> points = new ArrayList<>();
        for (int i = 1; i < link.getPoints().size(); i += 2) {
            points.add(new Point(link.getPoints().get(i - 1), link.getPoints().get(i)));
        }
        return List.copyOf(points);
    }

    public static View view(Diagram diagram) {
        return new View(
                Keys.find(Utilities.values(), text(diagram.getUtilities())).orElse(View.DEFAULT.utilities()),
                Keys.find(Width.values(), text(diagram.getWidth())).orElse(View.DEFAULT.width()),
                Keys.find(Burden.values(), text(diagram.getBurden())).orElse(View.DEFAULT.burden()));
    }

    /** A default is not stored, so that it does not raise the file's format. */
    public static void choose(Study study, View view) {
        Diagram diagram = study.getDiagram();
        diagram.setUtilities(view.utilities() == View.DEFAULT.utilities() ? null : Keys.of(view.utilities()));
        diagram.setWidth(view.width() == View.DEFAULT.width() ? null : Keys.of(view.width()));
        diagram.setBurden(view.burden() == View.DEFAULT.burden() ? null : Keys.of(view.burden()));
    }

    /** Folds those of the study's groups that are folded among these. */
    public static void fold(Study study, List<Group> groups) {
        Set<String> folded =
                groups.stream().filter(Group::folded).map(Group::id).collect(Collectors.toSet());
        Groups.all(study.getSystem()).stream()
                .filter(group -> folded.contains(group.getId()))
                .forEach(group -> group.setFolded(true));
    }

    /** Stores places. A node whose element has gone meanwhile is passed over. */
    static void place(Study study, Map<Key, Box> places) {
        Map<String, Element> elements = places.isEmpty()
                ? Map.of()
                : Elements.index(
                        study, places.keySet().stream().map(Key::element).toList());
        ProductExchange owner = owner(study);
        Map<Key, DiagramNode> stored = nodes(study, shown(study));
        places.forEach((key, box) -> {
            if (!elements.containsKey(key.element())) {
                return;
            }
            DiagramNode node = stored.get(key);
            if (node == null || owner != null && node.getProduct() != owner) {
                DiagramNode own = MODEL.createDiagramNode();
                own.setElement(elements.get(key.element()));
                own.setPart(stored(key.part()));
                own.setProduct(owner);
                own.setExpanded(node != null && node.isExpanded());
                own.setUnfolded(node != null && node.isUnfolded());
                study.getDiagram().getNodes().add(own);
                node = own;
            }
            node.setX(Math.max(Lane.PADDING, box.x()));
            node.setY(Math.max(Lane.HEADER, box.y()));
        });
    }

    /** The product that what is stored next belongs to; null unless the study has many. */
    private static @Nullable ProductExchange owner(Study study) {
        return hasManyProducts(study) ? study.getProduct() : null;
    }

    static boolean hasManyProducts(Study study) {
        return !study.getFurtherProducts().isEmpty()
                || study.getSystem().getProcesses().stream()
                                .filter(process -> ProcessRole.MODEL.key().equals(process.getRole()))
                                .count()
                        > 1;
    }

    /** Changes a node that has a place, in every product's diagram. */
    public static void change(Study study, Key key, Consumer<DiagramNode> change) {
        study.getDiagram().getNodes().stream()
                .filter(node -> key(node).equals(key))
                .forEach(change);
    }

    /** Stores an edge's bend points; none leave its route to the router. */
    public static void bend(Study study, EdgeKey edge, List<Point> points) {
        straighten(study, edge::equals);
        if (!points.isEmpty()) {
            DiagramLink link = MODEL.createDiagramLink();
            link.setElement(edge.element());
            link.setSource(edge.from().element());
            link.setSourcePart(stored(edge.from().part()));
            link.setTarget(edge.to().element());
            link.setTargetPart(stored(edge.to().part()));
            link.setProduct(owner(study));
            points.forEach(point -> link.getPoints().addAll(List.of(point.x(), point.y())));
            study.getDiagram().getLinks().add(link);
        }
    }

    /** Removes the bend points of some edges of the product that is shown. */
    public static void straighten(Study study, Predicate<EdgeKey> which) {
        String product = shown(study);
        study.getDiagram().getLinks().removeIf(link -> fit(link.getProduct(), product) > 0 && which.test(key(link)));
    }

    /** Removes all that the diagram holds about elements that are being deleted. */
    public static void forget(Study study, Set<? extends @NonNull EObject> gone) {
        Set<String> ids = gone.stream()
                .filter(Element.class::isInstance)
                .map(element -> ((Element) element).getId())
                .collect(Collectors.toSet());
        Predicate<@Nullable ProductExchange> ofGone = product -> product != null && ids.contains(product.getId());
        study.getDiagram()
                .getNodes()
                .removeIf(node -> gone.contains(node.getElement()) || ofGone.test(node.getProduct()));
        study.getDiagram()
                .getLinks()
                .removeIf(link -> ofGone.test(link.getProduct())
                        || Stream.of(link.getElement(), link.getSource(), link.getTarget())
                                .anyMatch(ids::contains));
        StoredRoutes.forget(study, ids);
    }

    /**
     * Replaces a study's diagram, in an order that depends on nothing but its content. The study's own groups stay, and those of the
     * positions say which are folded, and where.
     */
    static void restore(Study study, Positions positions) {
        study.setDiagram(MODEL.createDiagram());
        Map<String, String> groups = matchGroups(study, positions);
        Map<Key, Box> sorted = new TreeMap<>(KEYS);
        positions.places().forEach((key, box) -> sorted.put(renamed(key, groups), box));
        place(study, sorted);
        for (DiagramNode node : study.getDiagram().getNodes()) {
            String id = node.getElement().getId();
            node.setExpanded(node.getPart() == null && positions.expanded().contains(id));
            node.setUnfolded(node.getPart() == null && positions.unfolded().contains(id));
        }
        for (Scene.Note note : positions.notes()) {
            DiagramNote stored = MODEL.createDiagramNote();
            stored.setId(note.element());
            stored.setNote(note.text());
            stored.setX(note.box().x());
            stored.setY(note.box().y());
            stored.setWidth(note.box().width());
            stored.setHeight(note.box().height());
            study.getDiagram().getNotes().add(stored);
        }
        Map<EdgeKey, List<Point>> bends = new TreeMap<>(Comparator.comparing(EdgeKey::element)
                .thenComparing(EdgeKey::from, KEYS)
                .thenComparing(EdgeKey::to, KEYS));
        positions
                .bends()
                .forEach((edge, points) -> bends.put(
                        new EdgeKey(
                                groups.getOrDefault(edge.element(), edge.element()),
                                renamed(edge.from(), groups),
                                renamed(edge.to(), groups)),
                        points));
        Set<String> ids = bends.isEmpty() ? Set.of() : Elements.index(study).keySet();
        bends.forEach((edge, points) -> {
            if (ids.contains(edge.from().element()) && ids.contains(edge.to().element())) {
                bend(study, edge, points);
            }
        });
        choose(study, positions.view());
        StoredRoutes.keep(study, shown(study), positions.routes());
    }

    /** Folds the study's groups as their namesakes are, and gives the study's id for each id of the positions; "" where it has no such group. */
    private static Map<String, String> matchGroups(Study study, Positions positions) {
        Map<List<String>, ProcessGroup> byName = new HashMap<>();
        Groups.all(study.getSystem())
                .forEach(group -> byName.put(
                        List.of(Groups.parent(group).map(ProcessGroup::getId).orElse("."), Groups.name(group)), group));
        Map<String, String> ids = new HashMap<>();
        for (Group group : positions.groups()) {
            ProcessGroup own = byName.get(List.of(ids.getOrDefault(group.parent(), "."), group.name()));
            ids.put(group.id(), own == null ? "" : own.getId());
            if (own != null) {
                own.setFolded(group.folded());
            }
        }
        return ids;
    }

    private static Key renamed(Key key, Map<String, String> ids) {
        return new Key(ids.getOrDefault(key.element(), key.element()), key.part());
    }

    private static Key key(DiagramNode node) {
        return new Key(node.getElement().getId(), text(node.getPart()));
    }

    private static EdgeKey key(DiagramLink link) {
        return new EdgeKey(
                text(link.getElement()),
                new Key(text(link.getSource()), text(link.getSourcePart())),
                new Key(text(link.getTarget()), text(link.getTargetPart())));
    }

    private static String text(@Nullable String stored) {
        return Objects.requireNonNullElse(stored, "");
    }

    private static @Nullable String stored(String text) {
        return text.isEmpty() ? null : text;
    }
}
