/** The inventory table without its widgets: columns, rows, sorting, filters, and edits of many cells. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.heartwood.edit.table;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
