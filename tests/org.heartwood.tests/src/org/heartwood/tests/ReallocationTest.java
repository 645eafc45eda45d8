package org.heartwood.tests;

import static org.heartwood.tests.Sheets.CALCULATOR;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.assertClose;
import static org.heartwood.tests.Sheets.read;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.heartwood.analysis.Differences;
import org.heartwood.core.Request;
import org.heartwood.core.result.Result;
import org.junit.jupiter.api.Test;

/** A plant makes chairs and desks, and draws steam from its boiler. */
class ReallocationTest {
    private static Result chair(int desks, int kilowattHours, double factor) throws Exception {
        return CALCULATOR.calculate(
                read("""
                Plant,product,chair,100,piece,allocation=count
                Plant,product,desk,%d,piece
                Plant,electricity,grid,%d,kWh,factor=%s
                Plant,input,steam,10,t
                Boiler,product,steam,1,t
                Boiler,emission,CO2,40,kg""".formatted(desks, kilowattHours, factor)), new Request(ISO, "chair", "", ""));
    }

    private static double sum(List<Differences.Difference> differences, Differences.Cause cause) {
        return differences.stream()
                .filter(each -> each.cause() == cause)
                .mapToDouble(Differences.Difference::change)
                .sum();
    }

    @Test
    void aChangeIsSplitIntoActivityAllocationAndFactors() throws Exception {
        // A chair's part of the plant falls from 1/200 to 1/400, the meter rises by half, and its factor falls by 0.1.
        Result before = chair(100, 2000, 0.6);
        Result after = chair(300, 3000, 0.5);
        for (var differences : List.of(Differences.between(before, after), Differences.betweenStudies(before, after))) {
            assertClose(1000 * 0.6 / 200, sum(differences, Differences.Cause.ACTIVITY));
            // The boiler's 400 kg follow the plant's share too.
            assertClose((3000 * 0.6 + 400) * (1.0 / 400 - 1.0 / 200), sum(differences, Differences.Cause.ALLOCATION));
            assertClose(3000 * -0.1 / 400, sum(differences, Differences.Cause.FACTOR));
        }
    }

    @Test
    void aModelsOwnOutputChangesItsShareOfThePlantAndNoActivity() throws Exception {
        String plant = """
            Plant,product,chair,%d,piece,role=plant,allocation=count
            Plant,product,desk,100,piece
            Plant,electricity,grid,2000,kWh,factor=0.6""";
        var request = new Request(ISO, "chair", "", "");
        var differences = Differences.between(
                CALCULATOR.calculate(read(plant.formatted(100)), request),
                CALCULATOR.calculate(read(plant.formatted(300)), request));
        assertEquals(0, sum(differences, Differences.Cause.ACTIVITY));
        assertClose(1200 * (1.0 / 400 - 1.0 / 200), sum(differences, Differences.Cause.ALLOCATION));
    }

    @Test
    void withTheSameSharesNothingIsPutDownToAllocation() throws Exception {
        assertEquals(
                List.of(Differences.Cause.ACTIVITY),
                Differences.between(chair(100, 2000, 0.6), chair(100, 3000, 0.6)).stream()
                        .map(Differences.Difference::cause)
                        .toList());
    }
}
