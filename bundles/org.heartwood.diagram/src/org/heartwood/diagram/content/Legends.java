package org.heartwood.diagram.content;

import static org.heartwood.diagram.content.Content.TEXT;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.heartwood.core.display.UnassessedMarks;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Message;
import org.heartwood.diagram.Legend;
import org.heartwood.diagram.Legend.Item;
import org.heartwood.diagram.Legend.Sign;
import org.heartwood.diagram.Ranking;
import org.heartwood.diagram.Scene;
import org.heartwood.diagram.Scene.Edge;
import org.heartwood.diagram.Scene.Face;
import org.heartwood.diagram.Scene.Node;
import org.heartwood.diagram.Scene.Role;
import org.heartwood.diagram.Sizes;
import org.heartwood.graphics.Box;
import org.heartwood.graphics.Shortened;

/** Finds the signs that a picture uses. */
final class Legends {
    private static final int WIDEST_NAME = 260;

    /** The names of more folded groups would crowd the legend. */
    private static final int MOST_NAMED = 4;

    private Legends() {}

    static Ranking ranking(Decoration decoration, Wording wording) {
        List<LineResult> largest = decoration.largest();
        return largest.size() < 2
                ? Ranking.NONE
                : new Ranking(
                        wording.text("ranking"),
                        largest.stream().map(line -> contributor(line, wording)).toList());
    }

    /** Lest one long name take the room of all. */
    private static String shortened(String name) {
        return Shortened.fit(name, WIDEST_NAME, part -> Sizes.width(part, Sizes.PLAIN_NAME));
    }

    private static Ranking.Contributor contributor(LineResult line, Wording wording) {
        String name = shortened(wording.words(line.activity().label()));
        // What happens in use or at the end of life is only recorded in its process.
        boolean later = line.line()
                .stage()
                .filter(stage -> stage == Stage.USE || stage == Stage.END_OF_LIFE)
                .isPresent();
        String place = later
                ? wording.words(Field.STAGE.choiceLabel(line.line().get(Field.STAGE)))
                : line.process().name();
        return new Ranking.Contributor(
                name, wording.text("ranking.located", name, shortened(place)), wording.percent(line.gross()));
    }

    static Legend of(Collection<Node> nodes, List<Edge> edges, String basis, Ranking ranking, Locale locale) {
        Map<Sign, Set<Stage>> linked = new EnumMap<>(Sign.class);
        for (Edge edge : edges) {
            boolean grey = !edge.counted() && edge.role() != Role.CUT_OFF;
            if (grey) {
                linked.computeIfAbsent(Sign.NOT_COUNTED, first -> EnumSet.noneOf(Stage.class))
                        .add(edge.stage());
            }
            if (!grey || edge.role() != Role.PRODUCT) {
                linked.computeIfAbsent(sign(edge), first -> EnumSet.noneOf(Stage.class))
                        .add(edge.stage());
            }
        }
        Set<Sign> signs = EnumSet.noneOf(Sign.class);
        signs.addAll(linked.keySet());
        Set<String> folded = new LinkedHashSet<>();
        String unit = "";
        boolean leaves = false;
        for (Node node : nodes) {
            Face face = node.face();
            for (Scene.Port port : face.ports()) {
                signs.add(port.isSupply() ? Sign.SUPPLY : sign(port.role()));
                leaves |= port.leaves();
            }
            for (Scene.Tag tag : face.tags()) {
                signs.add(sign(tag, face.form()));
                unit = tag.major() ? face.unit() : unit;
            }
            if (node.kind() == Scene.Kind.GROUP) {
                signs.add(Sign.FOLDED);
                folded.add(face.title());
            }
            String figure = face.value();
            if (node.isLarge() && figure.equals(Face.NOTHING)) {
                signs.add(Sign.NOTHING);
            }
            if (figure.startsWith(Face.CUMULATIVE)) {
                signs.add(Sign.CUMULATIVE);
            }
            if (figure.endsWith(UnassessedMarks.MARK)) {
                signs.add(Sign.UNASSESSED);
            }
            if (face.isHotSpot()) {
                signs.add(Sign.HOT_SPOT);
            }
            if (figure.contains("?")) {
                signs.add(Sign.NO_FIGURE);
            }
        }
        List<Item> items = new ArrayList<>();
        for (Sign sign : signs) {
            String key = sign == Sign.CO_PRODUCT && leaves ? "sign.co-product.whole" : "sign." + Keys.of(sign);
            Message name = sign == Sign.FOLDED ? folded(folded) : TEXT.get(key, unit);
            items.add(new Item(sign, name.in(locale), List.copyOf(linked.getOrDefault(sign, Set.of()))));
        }
        return new Legend(Legend.Title.NONE, List.copyOf(items), basis, ranking, Box.NONE);
    }

    private static Message folded(Set<String> groups) {
        return groups.size() > MOST_NAMED
                ? TEXT.get("sign.folded")
                : TEXT.get(
                        "sign.folded.named",
                        groups.stream().map(Legends::shortened).toList());
    }

    private static Sign sign(Edge edge) {
        if (edge.utility()) {
            return Sign.BUS;
        }
        if (edge.role() != Role.PRODUCT || edge.stage() == Stage.PRODUCTION) {
            return sign(edge.role());
        }
        return edge.stage().isDownstream() ? Sign.LATER : Sign.MATERIAL;
    }

    private static Sign sign(Scene.Tag tag, Scene.Form form) {
        if (tag.major()) {
            return Sign.MAJOR;
        }
        if (tag.draws()) {
            return form == Scene.Form.COMPACT ? Sign.LETTER : Sign.UTILITY;
        }
        return tag.role() == Role.PRODUCT ? Sign.INCLUDED : sign(tag.role());
    }

    private static Sign sign(Role role) {
        return switch (role) {
            case PRODUCT -> Sign.PRODUCT;
            case CO_PRODUCT -> Sign.CO_PRODUCT;
            case WASTE -> Sign.WASTE;
            case CREDIT -> Sign.CREDIT;
            case CUT_OFF -> Sign.CUT_OFF;
        };
    }
}
