package org.heartwood.core.range;

import java.util.List;
import java.util.Optional;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Status;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.ProcessRole;
import org.heartwood.core.study.Stage;

/**
 * What one declared unit of a product weighs by its bill of materials, in kg.
 *
 * @param materials what stays in the product, of the lines whose mass is known
 * @param lost what is bought and stays in neither the product nor its packaging
 * @param unknown the lines whose mass is not known
 */
public record ProductMass(double materials, double packaging, double lost, List<LineResult> unknown) {
    public static ProductMass of(Footprint figures) {
        List<LineResult> goods = goods(figures);
        List<LineResult> known = goods.stream()
                .filter(line -> Double.isFinite(line.mass().kept()))
                .toList();
        return new ProductMass(
                known.stream()
                        .filter(line -> line.line().type() != EntryType.PACKAGING)
                        .mapToDouble(line -> line.mass().kept())
                        .sum(),
                known.stream()
                        .filter(line -> line.line().type() == EntryType.PACKAGING)
                        .mapToDouble(line -> line.mass().kept())
                        .sum(),
                known.stream()
                        .mapToDouble(line -> line.mass().bought() - line.mass().kept())
                        .sum(),
                goods.stream()
                        .filter(line -> !Double.isFinite(line.mass().kept()))
                        .toList());
    }

    /** The materials of the model and its assemblies. A service, such as plating, has the stage of production and is none. */
    public static List<LineResult> goods(Footprint figures) {
        return figures.lines().stream()
                .filter(line ->
                        line.process().is(ProcessRole.MODEL) || line.process().is(ProcessRole.ASSEMBLY))
                .filter(line -> line.line().type().isMaterial()
                        && line.activity().isOwn(line.line().type())
                        && line.status() != Status.UNUSED)
                .filter(line -> !line.line().stage().equals(Optional.of(Stage.PRODUCTION)))
                .toList();
    }
}
