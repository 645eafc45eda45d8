package org.heartwood.core.background;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.heartwood.core.library.DataSet;
import org.heartwood.core.library.Doubt;
import org.heartwood.core.text.Numbers;

/** Shares a data set's burden among its products. Stated shares are used as they are, and doubted if they look wrong. */
final class Shares {
    private static final double ROUNDING = 0.011;

    private Shares() {}

    static void assign(List<Product> products, Linking.Allocation allocation) {
        if (products.size() == 1) {
            products.get(0).share = 1;
            return;
        }
        if (allocation == Linking.Allocation.NONE) {
            products.forEach(product -> product.share = product == products.get(0) ? 1 : 0);
        } else if (!stated(
                products,
                allocation == Linking.Allocation.ECONOMIC ? DataSet.Output::economic : DataSet.Output::physical)) {
            derive(products);
        }
        products.stream().filter(product -> product.share == 0).forEach(product -> product.doubt(Doubt.FREE, ""));
    }

    /** Shares that are all zero are a form that was never filled in. */
    private static boolean stated(List<Product> products, ToDoubleFunction<DataSet.Output> share) {
        double sum = products.stream()
                .mapToDouble(product -> share.applyAsDouble(product.output))
                .sum();
        if (!(sum > 0)) {
            return false;
        }
        for (Product product : products) {
            product.share = share.applyAsDouble(product.output);
            if (Math.abs(sum - 1) > ROUNDING || product.share < 0) {
                product.doubt(Doubt.SHARES, Numbers.brief(sum));
            }
        }
        return true;
    }

    /** Without masses the other products get no factor: the whole burden for each would count it many times. */
    private static void derive(List<Product> products) {
        ToDoubleFunction<Product> mass = product -> Math.abs(product.output.kilograms());
        double total = products.stream().mapToDouble(mass).sum();
        for (Product product : products) {
            product.share =
                    total > 0 ? mass.applyAsDouble(product) / total : product == products.get(0) ? 1 : Double.NaN;
            product.doubt(total > 0 ? Doubt.DERIVED_SHARES : Doubt.UNALLOCATED, "");
        }
    }
}
