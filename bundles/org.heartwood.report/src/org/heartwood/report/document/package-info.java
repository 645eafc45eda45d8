/** A document that belongs to no format, and its layout. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.heartwood.report.document;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
