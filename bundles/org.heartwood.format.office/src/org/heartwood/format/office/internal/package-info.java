/** Reports as Word documents, and the trace as a workbook. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.heartwood.format.office.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
