/** Issuing a study: freezing it, writing its files, and checking an archive. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.heartwood.report.issue;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
