package org.heartwood.core.study;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.heartwood.core.annotation.Internal;
import org.heartwood.quantity.Formula;

/** The text of {@link Field#CAUSAL_SHARES}: a percentage for each output of the process, in their order, as in {@code 60;40}. */
public final class CausalShares {
    /** The key of the allocation under which they count. */
    public static final String BASIS = "causal";

    private CausalShares() {}

    /** Each share as it was typed; none for a blank. */
    public static List<String> split(String text) {
        return text.isBlank()
                ? List.of()
                : Typed.parts(text.replace('；', ';')).stream()
                        .map(String::strip)
                        .toList();
    }

    /** "" if all are blank. */
    @Internal
    public static String join(List<String> shares) {
        return shares.stream().allMatch(String::isBlank) ? "" : String.join(";", shares);
    }

    /** The share of the output at a place, or "". */
    @Internal
    public static String at(String text, int output) {
        List<String> shares = split(text);
        return output >= 0 && output < shares.size() ? shares.get(output) : "";
    }

    /** What a share leaves of 100, as a number or a formula; "" for a blank, and for a formula with a percent sign. */
    @Internal
    public static String rest(String share) {
        String bare = share.strip().replaceFirst("^=", "").replaceFirst("^([\\d.]+)\\s*[%％]$", "$1");
        double number = Formula.plainNumber(bare);
        if (Double.isFinite(number)) {
            return BigDecimal.valueOf(100)
                    .subtract(BigDecimal.valueOf(number))
                    .stripTrailingZeros()
                    .toPlainString();
        }
        if (bare.isEmpty() || bare.contains("%") || bare.contains("％")) {
            return "";
        }
        return Formula.isName(bare) ? "100-" + bare : "100-(" + bare + ")";
    }

    /** The text for a process of so many outputs, with the share of one of them changed. */
    @Internal
    public static String with(String text, int outputs, int output, String share) {
        List<String> shares = new ArrayList<>();
        for (int i = 0; i < outputs; i++) {
            shares.add(i == output ? share.strip() : at(text, i));
        }
        return join(shares);
    }
}
