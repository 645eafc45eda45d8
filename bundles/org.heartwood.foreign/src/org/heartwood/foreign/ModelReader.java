package org.heartwood.foreign;

import org.heartwood.core.Container;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.text.Message;

/**
 * Reads a format of model. A bundle that is a friend of this package contributes one so:
 *
 * <pre>{@code
 * <extension point="org.heartwood.foreign.modelReaders">
 *   <reader class="org.heartwood.io.simapro.internal.SimaProReader" extensions="csv,txt"/>
 * </extension>
 * }</pre>
 *
 * It is loaded only for a file with one of those extensions, or for a folder. Several readers may name the same extension.
 */
public interface ModelReader {
    /** The format's name. */
    Message format();

    /**
     * Whether the files are of this format. Sheets and bills of materials are offered too, so it looks at little, and is false
     * for whatever it cannot open. A workbook is offered as the ZIP file that it is: {@link Container#path} names it.
     */
    boolean accepts(Container files) throws InputException;

    /**
     * Only what spoils the whole file is thrown. A damaged part is left out and named in {@link ForeignModel#damage}. The reader
     * keeps to the {@link org.heartwood.core.Limit}s, and takes time in proportion to the file.
     */
    ForeignModel read(Container files, Progress progress) throws InputException;
}
