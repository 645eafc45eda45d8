/** Between the EMF model, which is edited and saved, and the records, which are calculated. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.heartwood.store;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
