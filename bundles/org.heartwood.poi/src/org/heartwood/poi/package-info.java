/** Apache POI, shipped once for the bundles that read and write Office files. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.heartwood.poi;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
