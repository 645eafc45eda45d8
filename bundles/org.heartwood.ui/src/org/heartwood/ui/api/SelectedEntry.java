package org.heartwood.ui.api;

/** An element of the structured selection that the study editor and its views give to the platform's selection service. */
public record SelectedEntry(OpenStudy study, String id) {}
