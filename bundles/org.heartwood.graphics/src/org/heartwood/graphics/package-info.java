/** A surface to draw on, with colours, text measuring and SVG. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.heartwood.graphics;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
