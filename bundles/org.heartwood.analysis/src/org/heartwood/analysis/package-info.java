/** What can be read from results, as plain data that views only display. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.heartwood.analysis;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
