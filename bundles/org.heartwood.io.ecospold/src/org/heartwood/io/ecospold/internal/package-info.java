/** Databases in EcoSpold 1, and in EcoSpold 2, the format of ecoinvent. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.heartwood.io.ecospold.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
