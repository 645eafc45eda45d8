/** Between the EMF model, which is edited and saved, and the records, which are calculated. Open to our own bundles only. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.heartwood.core.store;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
