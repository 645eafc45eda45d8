/** Databases in the International Life Cycle Data format, 1.1. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.heartwood.io.ilcd.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
