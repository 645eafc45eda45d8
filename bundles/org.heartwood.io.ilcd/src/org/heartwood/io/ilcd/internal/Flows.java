package org.heartwood.io.ilcd.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.heartwood.core.Container;
import org.heartwood.core.InputException;
import org.heartwood.core.Xml;
import org.heartwood.core.library.DataSet;

/** An ILCD archive's flows, with their properties and units. Each is read when a process first refers to it. */
final class Flows {
    private static final String MASS = "93a60a56-a3c8-11da-a746-0800200b9a66";
    private static final Pattern FILE =
            Pattern.compile("(?i)(?:^|/)(flows|flowproperties|unitgroups)/([^/]+?)(?:_[\\d.]+)?\\.xml$");

    /** {@code kilograms} is the mass of one unit, or NaN. */
    record Known(DataSet.Flow flow, String type, String cas, String compartment, double kilograms) {}

    private final Container files;
    private final Map<String, String> names = new HashMap<>();
    private final Map<String, Optional<Known>> flows = new ConcurrentHashMap<>();
    private final Map<String, String> units = new ConcurrentHashMap<>();

    Flows(Container files) {
        this.files = files;
        // The names are in order, so the latest version of a data set is the one that stays.
        files.names()
                .forEach(name -> FILE.matcher(name)
                        .results()
                        .forEach(found ->
                                names.put((found.group(1) + "/" + found.group(2)).toLowerCase(Locale.ROOT), name)));
    }

    /** A reference is looked for among the archive's own files, by its id or its file's name, and never followed. */
    private Xml file(String folder, Xml reference) {
        for (String stem : List.of(
                reference.attribute("refObjectId"),
                reference.attribute("uri").replaceAll(".*[/\\\\]|(_[\\d.]+)?\\.xml$", ""))) {
            String name = names.get(folder + "/" + stem.toLowerCase(Locale.ROOT));
            if (name != null) {
                try {
                    return Xml.parse(files.bytes(name), name);
                } catch (InputException e) {
                    return Xml.NONE;
                }
            }
        }
        return Xml.NONE;
    }

    /** Empty if its file, or that of its unit, is missing or damaged. */
    Optional<Known> get(Xml reference) {
        return flows.computeIfAbsent(
                reference.attribute("refObjectId") + reference.attribute("uri"), key -> read(file("flows", reference)));
    }

    private Optional<Known> read(Xml flow) {
        Xml about = flow.at("flowInformation", "dataSetInformation");
        List<Xml> properties = flow.at("flowProperties").all("flowProperty");
        String own = flow.at("flowInformation", "quantitativeReference", "referenceToReferenceFlowProperty")
                .text();
        Xml reference = properties.stream()
                .filter(property -> property.attribute("dataSetInternalID").equals(own))
                .findFirst()
                .orElse(properties.size() == 1 ? properties.get(0) : Xml.NONE);
        String unit = unit(reference.at("referenceToFlowPropertyDataSet"));
        double mass = properties.stream()
                .filter(property -> property.at("referenceToFlowPropertyDataSet")
                        .attribute("refObjectId")
                        .equals(MASS))
                .mapToDouble(property -> Xml.number(property.at("meanValue").text())
                        / Xml.number(reference.at("meanValue").text()))
                .findFirst()
                .orElse(Double.NaN);
        String compartment =
                about.at("classificationInformation", "elementaryFlowCategorization").all("category").stream()
                        .map(Xml::text)
                        .collect(Collectors.joining("/"));
        String type =
                flow.at("modellingAndValidation", "LCIMethod", "typeOfDataSet").text();
        return unit.isEmpty()
                ? Optional.empty()
                : Optional.of(new Known(
                        new DataSet.Flow(
                                about.at("UUID").text(), about.at("name").languages("baseName"), unit),
                        type.isEmpty() && !compartment.isEmpty() ? IlcdReader.ELEMENTARY : type,
                        about.at("CASNumber").text(),
                        compartment,
                        mass));
    }

    private String unit(Xml property) {
        return units.computeIfAbsent(property.attribute("refObjectId"), id -> {
            Xml group = file(
                    "unitgroups",
                    file("flowproperties", property)
                            .at("flowPropertiesInformation", "quantitativeReference", "referenceToReferenceUnitGroup"));
            String reference = group.at("unitGroupInformation", "quantitativeReference", "referenceToReferenceUnit")
                    .text();
            return group.at("units").all("unit").stream()
                    .filter(unit -> unit.attribute("dataSetInternalID").equals(reference))
                    .map(unit -> unit.at("name").text())
                    .findFirst()
                    .orElse(id.equals(MASS) ? "kg" : "");
        });
    }
}
