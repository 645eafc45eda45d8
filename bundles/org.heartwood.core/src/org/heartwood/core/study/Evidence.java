package org.heartwood.core.study;

/** A document behind an amount. The hash is "" while it is only named, not attached. */
public record Evidence(String name, String sha256) {}
