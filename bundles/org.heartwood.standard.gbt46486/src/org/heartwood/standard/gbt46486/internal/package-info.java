/** GB/T 46486-2025, furniture. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.heartwood.standard.gbt46486.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
