package org.heartwood.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import org.heartwood.core.InputException;
import org.heartwood.core.result.Finding;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A factory's file with cells and rows out of place is read or refused, and never stops the reader. */
@SideBySide
class DamagedFactoryFilesTest {
    private static final int ROUNDS = 100;
    private static final List<String> CELLS = List.of(
            "", "", "0", "-1", "1/0", "1e99", "合计", "1月", "2025", "单位:", "#N/A", "-", "kg", "0.5%", "  x", "1.1");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "父项编码:,S1,基本数量:,2\n层级,物料编码,名称,用量,分母,单位,损耗率,物料属性,运距\n1,B1,腿,4,1,个,1%,委外,5\n2,M1,管,1,2,米,0.02,外购,9\n1,M2,板,1,1,块,,,",
                "父项编码,子项编码,名称,累计用量,单位,总重\nS01,B01,腿,4,个,2\nB01,M01,管,2,米,1\n,S01,凳,,个,\nS01,M02,板,1,块,1",
                "一级,二级,单位,ST-10,ST-20\n腿,,个,4,3\n,管,米,1,2\n板,,块,1,",
                "2025年台账\n月份,电(kWh),总电(kWh),光伏发电(kWh),上网(kWh),蒸汽(t),压力\n1月,1,3,3,1,4,0.5\n2月,1,3,3,1,4,0.6\n一季度,2,6,6,2,8,\n合计,2,6,6,2,8,",
                "型号,品名,单位,1月,2月,合计,总重,工时,产值\nC-10,椅,件,1,2,3,9,1,30\nC-10,椅,万件,1,2,3,9,1,30\n合计,,,2,4,6",
                "绿证编号,张数,状态\nG1,5,已核销\nG2,6,\n起点,终点,方式,距离,运量\n甲,乙,卡车,5km,1\n甲,丙,海运,9海里,2"
            })
    void isReadOrRefused(String sound) {
        var random = new Random(1);
        int read = 0;
        for (int round = 0; round < ROUNDS; round++) {
            String text = damaged(sound, random);
            read += assertDoesNotThrow(() -> isRead(text), text) ? 1 : 0;
        }
        assertTrue(read > ROUNDS / 2, "read: " + read);
    }

    private static boolean isRead(String text) throws Exception {
        try {
            for (Finding finding : FactoryFiles.csv(text).findings()) {
                assertFalse(finding.message().in(Locale.CHINESE).contains(finding.rule()), finding.rule());
            }
            return true;
        } catch (InputException refusal) {
            return false;
        }
    }

    private static String damaged(String sound, Random random) {
        List<List<String>> rows = new ArrayList<>();
        sound.lines().forEach(line -> rows.add(new ArrayList<>(List.of(line.split(",", -1)))));
        for (int step = random.nextInt(4); step >= 0; step--) {
            List<String> row = rows.get(random.nextInt(rows.size()));
            List<String> other = rows.get(random.nextInt(rows.size()));
            switch (random.nextInt(8)) {
                case 0 -> Collections.swap(rows, rows.indexOf(row), rows.indexOf(other));
                case 1 -> rows.add(new ArrayList<>(row));
                case 2 -> row.replaceAll(cell -> random.nextBoolean() ? cell : "");
                case 3, 4 -> row.set(random.nextInt(row.size()), other.get(random.nextInt(other.size())));
                default -> row.set(random.nextInt(row.size()), CELLS.get(random.nextInt(CELLS.size())));
            }
        }
        return rows.stream().map(row -> String.join(",", row)).collect(Collectors.joining("\n"));
    }
}
