/** Finding the factor and the mass of each item of a study, once for all its products. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.heartwood.edit.matching;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
