package org.heartwood.library;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.heartwood.core.library.DataSet;
import org.heartwood.core.library.DataSet.Sharing.Method;
import org.heartwood.core.library.Doubt;
import org.heartwood.core.text.Numbers;

/** Shares a data set's burden among its products. Stated shares are used as they are, and doubted if they look wrong. */
final class AllocationShares {
    private static final double ROUNDING = 0.011;

    /** The products of one data set, its reference product first. */
    private final List<Product> products;

    private final DataSet.Sharing sharing;

    private AllocationShares(List<Product> products) {
        this.products = products;
        sharing = products.get(0).dataSet.sharing();
    }

    static void assign(List<Product> products, Linking.Allocation allocation) {
        var shares = new AllocationShares(products);
        switch (allocation) {
            case DEFAULT -> shares.byOwnMethod();
            case PHYSICAL -> shares.by(Method.PHYSICAL);
            case ECONOMIC -> shares.by(Method.ECONOMIC);
            case CAUSAL -> shares.by(Method.CAUSAL);
            case NONE -> shares.by(Method.NONE);
        }
        products.stream().filter(product -> product.share == 0).forEach(product -> product.doubt(Doubt.FREE, ""));
    }

    /** As in openLCA, a share of the data set's own method counts even if only one product is left. */
    private void byOwnMethod() {
        if (stated(sharing.method())) {
            return;
        }
        if (products.size() > 1 && allStated(DataSet.Output::physical) && stated(Method.PHYSICAL)) {
            // ILCD has one set of shares, which its reader gives as both kinds.
            boolean oneSet = sharing.method() == Method.UNSTATED
                    && products.stream().allMatch(product -> product.output.physical() == product.output.economic());
            if (!oneSet) {
                products.forEach(product -> product.doubt(Doubt.ASSUMED_METHOD, ""));
            }
        } else {
            derive();
        }
    }

    /** A method that the user asks for needs a share for every product, and leaves an only product whole. */
    private void by(Method method) {
        boolean complete = switch (method) {
            case PHYSICAL -> allStated(DataSet.Output::physical);
            case ECONOMIC -> allStated(DataSet.Output::economic);
            case CAUSAL, NONE, UNSTATED -> true;
        };
        if (products.size() == 1 || !complete || !stated(method)) {
            derive();
        }
    }

    private boolean allStated(ToDoubleFunction<DataSet.Output> share) {
        return products.stream().allMatch(product -> Double.isFinite(share.applyAsDouble(product.output)));
    }

    /** Applies the method, and says whether the data set has its shares. */
    private boolean stated(Method method) {
        return switch (method) {
            case PHYSICAL -> stated(DataSet.Output::physical);
            case ECONOMIC -> stated(DataSet.Output::economic);
            case CAUSAL -> causal(sharing.causal());
            case NONE -> {
                products.forEach(product -> product.share = product == products.get(0) ? 1 : 0);
                yield true;
            }
            case UNSTATED -> false;
        };
    }

    /** Shares that are all zero are a form that was never filled in. */
    private boolean stated(ToDoubleFunction<DataSet.Output> share) {
        double sum = products.stream()
                .mapToDouble(product -> share.applyAsDouble(product.output))
                .filter(Double::isFinite)
                .sum();
        if (!(sum > 0)) {
            return false;
        }
        for (Product product : products) {
            product.share = share.applyAsDouble(product.output);
            if (!product.hasFactor()) {
                product.doubt(Doubt.NO_SHARE, "");
            } else if (Math.abs(sum - 1) > ROUNDING || product.share < 0) {
                product.doubt(Doubt.SHARES, Numbers.brief(sum));
            }
        }
        return true;
    }

    private boolean causal(Map<String, DataSet.Part> parts) {
        if (products.stream()
                .noneMatch(product -> parts.containsKey(product.flow().id()))) {
            return false;
        }
        for (Product product : products) {
            DataSet.Part part = parts.get(product.flow().id());
            if (part == null) {
                product.share = Double.NaN;
                product.doubt(Doubt.NO_SHARE, "");
            } else {
                product.part = Optional.of(part);
                product.share = 1;
                if (part.inputs().isEmpty() && part.releases().isEmpty()) {
                    product.doubt(Doubt.FREE, "");
                }
            }
        }
        return true;
    }

    /** Without masses the other products get no factor: the whole burden for each would count it many times. */
    private void derive() {
        if (products.size() == 1) {
            products.get(0).share = 1;
            return;
        }
        ToDoubleFunction<Product> mass = product -> Math.abs(product.output.kilograms());
        double total = products.stream().mapToDouble(mass).sum();
        for (Product product : products) {
            product.share =
                    total > 0 ? mass.applyAsDouble(product) / total : product == products.get(0) ? 1 : Double.NaN;
            product.doubt(total > 0 ? Doubt.DERIVED_SHARES : Doubt.UNALLOCATED, "");
        }
    }
}
