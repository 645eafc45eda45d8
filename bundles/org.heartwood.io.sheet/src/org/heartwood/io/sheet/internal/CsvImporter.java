package org.heartwood.io.sheet.internal;

/** Reads a sheet saved as text. */
final class CsvImporter extends SheetImporter {}
