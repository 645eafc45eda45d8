package org.heartwood.engine;

/** Is called between the sweeps of a solve, on the solving thread. It stops the solve by throwing. */
@FunctionalInterface
public interface Checkpoint {
    Checkpoint NONE = () -> {};

    void pass();
}
