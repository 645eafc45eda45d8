/** The syntax of SimaPro's CSV export, which its models, libraries and impact methods share. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.heartwood.foreign.simapro;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
