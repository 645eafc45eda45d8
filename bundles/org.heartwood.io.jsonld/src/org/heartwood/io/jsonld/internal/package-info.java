/** The openLCA schema, known as JSON-LD: versions 1 and 2 are read, and 2 is written. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.heartwood.io.jsonld.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
