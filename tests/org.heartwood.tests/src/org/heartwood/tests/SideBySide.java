package org.heartwood.tests;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/**
 * The class's tests may run beside any other, and each has an empty user's folder of its own. They must leave alone what
 * belongs to the process: {@code Catalog.installed()}, and the settings, which a {@link HeadlessWindow} writes.
 */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@Execution(ExecutionMode.CONCURRENT)
@ExtendWith(OwnFolder.class)
@interface SideBySide {}
