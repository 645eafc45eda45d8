package org.heartwood.diagram;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import org.heartwood.model.Study;

/** Between {@link Positions#routes} and the model. Each stored text starts with a line that says whose diagram it belongs to. */
public final class StoredRoutes {
    private static final String COMMON = "of the study\n";

    private StoredRoutes() {}

    /** Of the diagram of the product with this output's id, or "". */
    static String read(Study study, String product) {
        List<String> stored = study.getDiagram().getRoutes();
        if (stored.isEmpty()) {
            return "";
        }
        String heading = heading(study, product);
        return stored.stream()
                .filter(text -> text.startsWith(heading))
                .map(text -> text.substring(heading.length()))
                .findFirst()
                .orElse("");
    }

    /** Changes nothing if the study has these routes already, or if there are none. */
    public static void keep(Study study, String product, String routes) {
        if (!routes.isEmpty() && !routes.equals(read(study, product))) {
            replace(study, product, routes);
        }
    }

    /** For the product that is shown. With "", all its links are routed afresh. */
    public static void replace(Study study, String routes) {
        replace(study, StoredDiagram.shown(study), routes);
    }

    private static void replace(Study study, String product, String routes) {
        String heading = heading(study, product);
        study.getDiagram().getRoutes().removeIf(text -> text.startsWith(heading));
        study.getDiagram().getRoutes().add(heading + routes);
    }

    /** Of the product that is shown. */
    public static void drop(Study study) {
        String heading = heading(study, StoredDiagram.shown(study));
        study.getDiagram().getRoutes().removeIf(text -> text.startsWith(heading));
    }

    /** Of any products among these elements. */
    static void forget(Study study, Set<String> ids) {
        study.getDiagram()
                .getRoutes()
                .removeIf(text -> ids.stream().map(StoredRoutes::heading).anyMatch(text::startsWith));
    }

    private static String heading(Study study, String product) {
        return StoredDiagram.hasManyProducts(study) ? heading(product) : COMMON;
    }

    /** An id may have any character, and the file has no way to escape one here. */
    private static String heading(String product) {
        return "of " + URLEncoder.encode(product, StandardCharsets.UTF_8) + "\n";
    }
}
