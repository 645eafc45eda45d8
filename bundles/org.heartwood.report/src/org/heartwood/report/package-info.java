/** Results in words, tables and charts, as documents that the window, the terminal and the report formats all show. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.heartwood.report;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
