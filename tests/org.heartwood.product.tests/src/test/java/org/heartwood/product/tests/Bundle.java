package org.heartwood.product.tests;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/** One of the product's bundles in the checkout. Its name is without the common prefix. */
record Bundle(String name, Path folder) {
    static final String PREFIX = "org.heartwood.";

    static List<Bundle> all() throws IOException {
        try (Stream<Path> folders = Files.list(Product.CHECKOUT.resolve("bundles"))) {
            return folders.filter(folder -> Files.exists(folder.resolve("META-INF")))
                    .sorted()
                    .map(folder -> new Bundle(folder.getFileName().toString().replace(PREFIX, ""), folder))
                    .toList();
        }
    }

    /** The clauses of a manifest header, each with its attributes. */
    List<String> header(String header) throws IOException {
        try (InputStream in = Files.newInputStream(folder.resolve("META-INF/MANIFEST.MF"))) {
            String value = new Manifest(in).getMainAttributes().getValue(header);
            return value == null ? List.of() : List.of(value.split(",(?=([^\"]*\"[^\"]*\")*[^\"]*$)"));
        }
    }

    List<Path> files(String suffix) throws IOException {
        if (!Files.exists(folder.resolve("src"))) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(folder.resolve("src"))) {
            return files.filter(file -> file.toString().endsWith(suffix)).toList();
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
