package org.heartwood.foreign;

/** Where a line's product comes from, or its waste goes. */
public sealed interface Provider {
    /** The only process of the model that has the flow as a product. With none or several, the line stays open. */
    Provider UNSTATED = new InModel("");

    /** The process of this id. Of its products, the one with the line's flow is taken. */
    record InModel(String process) implements Provider {}

    /**
     * A data set that the file refers to and does not hold. The line stays open, and keeps these and its unit.
     *
     * @param database such as {@code ecoinvent-3.9-cutoff}
     * @param name of the process; the line's flow names the product
     * @param location such as {@code GLO}
     * @param id of the process in that database
     * @param negated whether the file has a negative input, which the reader took for waste without seeing its provider
     */
    record Elsewhere(String database, String name, String location, String id, boolean negated) implements Provider {
        public Elsewhere(String database, String name, String location, String id) {
            this(database, name, location, id, false);
        }
    }
}
