/** Tables of figures, for a spreadsheet. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.heartwood.report.table;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
