/** The diagram page, on GEF. Parameters have no null default here, because most methods override GEF's unannotated ones. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.heartwood.ui.diagram.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
