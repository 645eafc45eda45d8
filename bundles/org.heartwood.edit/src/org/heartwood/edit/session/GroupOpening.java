package org.heartwood.edit.session;

import java.util.List;
import java.util.Optional;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Inventory;
import org.heartwood.diagram.Positions;
import org.heartwood.diagram.layout.Layout;
import org.heartwood.edit.Grouping;
import org.heartwood.edit.History;

/** Opens folded groups where their boxes stand. */
public final class GroupOpening {
    private GroupOpening() {}

    /** Processes that have never been in sight are laid out in the same step. */
    public static History.Edit of(Session session, List<String> groups) {
        return edits -> {
            Optional<Result> result = session.figure();
            Inventory study = result.map(Result::inventory).orElseGet(session.variant()::inventory);
            Positions.store(
                    edits.study(), Layout.unpack(session.scene(), study, result, Positions.of(edits.study()), groups));
            for (String id : groups) {
                Grouping.fold(edits, id, false);
            }
        };
    }
}
