package org.heartwood.core.standard;

import org.heartwood.core.study.Field;

/** Checks that many standards share. Each puts a requirement on the checklist, and reports what breaks it. */
public interface Clauses {
    /** Each source is quantified, cut off with an estimate, or declared absent with a reason. */
    void sources(String clause, boolean shall, Source... sources);

    /** The product is described. A field of a flow, such as the density, is looked for on the product. */
    void description(String clause, Field... fields);

    /** The author has written these parts of the report. */
    void texts(String clause, Field... fields);

    void periodStated(String clause, boolean shall);

    /** The data cover a year. With {@code orMore}, a longer period is as good. */
    void periodOfAYear(String clause, boolean shall, boolean orMore);

    void cutOffExplained(String clause, boolean shall);

    /** No energy and no main material is cut off; with {@code norTransport}, no transport either. */
    void cutOffSpares(String clause, boolean norTransport);

    /** A physical relation comes first, and any other basis has a reason. */
    void allocationOrder(String clause, boolean shall);

    /** Electricity factors cover the life cycle of the power, and not its generation alone. */
    void electricityLifeCycle(String clause);

    /** Electricity factors are for the site's region, and the latest for the period. */
    void electricityCurrent(String clause);

    /** A person has to confirm the data against their records. */
    void validation(String clause);
}
