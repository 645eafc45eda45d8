/** ISO 14067:2018, any product. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.heartwood.standard.iso14067.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
