package org.heartwood.model.file;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.heartwood.model.Absence;
import org.heartwood.model.ModelFactory;
import org.heartwood.model.ModelPackage;
import org.heartwood.model.Reading;

/** The model's lists as one text each, which is how a field, a sheet and format 1 hold them. */
public final class Packed {
    private static final EStructuralFeature MONTHS = ModelPackage.eINSTANCE.getAmount_Months();
    private static final EStructuralFeature ABSENCES = ModelPackage.eINSTANCE.getStudy_Absences();
    private static final EStructuralFeature SHARES = ModelPackage.eINSTANCE.getLineExchange_CausalShares();
    private static final EStructuralFeature READINGS = ModelPackage.eINSTANCE.getUnitProcess_Readings();

    private Packed() {}

    public static boolean is(EStructuralFeature feature) {
        return feature == MONTHS || feature == ABSENCES || feature == SHARES || feature == READINGS;
    }

    public static String get(EObject owner, EStructuralFeature feature) {
        return ((List<?>) owner.eGet(feature))
                .stream()
                        .map(Packed::text)
                        .collect(Collectors.joining(feature == ABSENCES ? "\n" : feature == READINGS ? " " : ";"));
    }

    public static void set(EObject owner, EStructuralFeature feature, String text) {
        if (feature == ABSENCES) {
            owner.eSet(
                    feature,
                    text.lines()
                            .filter(line -> !line.isBlank())
                            .map(Packed::absence)
                            .toList());
        } else if (feature == READINGS) {
            owner.eSet(
                    feature, Arrays.stream(text.split(" ")).map(Packed::reading).toList());
        } else {
            owner.eSet(feature, Arrays.asList(text.split(";", -1)));
        }
    }

    private static String text(Object item) {
        if (item instanceof Reading reading) {
            return reading.getMeter() == null
                    ? String.valueOf(reading.getRule())
                    : String.join("=", reading.getRule(), reading.getAmount(), reading.getUnit(), reading.getMeter());
        }
        return item instanceof Absence absence ? line(absence) : String.valueOf(item);
    }

    private static Reading reading(String word) {
        String[] parts = word.split("=", 4);
        Reading reading = ModelFactory.eINSTANCE.createReading();
        reading.setRule(parts.length == 4 ? parts[0] : word);
        if (parts.length == 4) {
            reading.setAmount(parts[1]);
            reading.setUnit(parts[2]);
            reading.setMeter(parts[3]);
        }
        return reading;
    }

    private static String line(Absence absence) {
        return (absence.getSource() == null ? "" : absence.getSource() + ": ")
                + (absence.getReason() == null ? "" : absence.getReason());
    }

    private static Absence absence(String line) {
        String[] parts = line.split("[:：]", 2);
        Absence absence = ModelFactory.eINSTANCE.createAbsence();
        absence.setSource(parts.length == 2 ? parts[0].strip() : null);
        absence.setReason(parts[parts.length - 1].strip());
        return absence;
    }
}
