package org.heartwood.model.file;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.heartwood.model.Absence;
import org.heartwood.model.ModelFactory;
import org.heartwood.model.ModelPackage;

/** The months of an amount and the absences of a study as one text each, which is how sheets and format 1 hold them. */
public final class Packed {
    private static final EStructuralFeature MONTHS = ModelPackage.eINSTANCE.getAmount_Months();
    private static final EStructuralFeature ABSENCES = ModelPackage.eINSTANCE.getStudy_Absences();

    private Packed() {}

    public static boolean is(EStructuralFeature feature) {
        return feature == MONTHS || feature == ABSENCES;
    }

    public static String get(EObject owner, EStructuralFeature feature) {
        return ((List<?>) owner.eGet(feature))
                .stream()
                        .map(item -> item instanceof Absence absence ? line(absence) : String.valueOf(item))
                        .collect(Collectors.joining(feature == MONTHS ? ";" : "\n"));
    }

    public static void set(EObject owner, EStructuralFeature feature, String text) {
        owner.eSet(
                feature,
                feature == MONTHS
                        ? Arrays.asList(text.split(";", -1))
                        : text.lines()
                                .filter(line -> !line.isBlank())
                                .map(Packed::absence)
                                .toList());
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
