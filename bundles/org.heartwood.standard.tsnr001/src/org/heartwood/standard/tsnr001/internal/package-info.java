/** T/TSNR-001-2023, wood products. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.heartwood.standard.tsnr001.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
