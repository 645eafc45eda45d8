package org.heartwood.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SchemaValidatorsConfig;
import com.networknt.schema.SpecVersion;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Exports against PACT's own schema and its reporting rules. */
class PactTest {
    @ParameterizedTest
    @ValueSource(strings = {"wardrobe", "chair", "container-floor", "copy-paper", "bamboo-flooring"})
    void anExportIsValid(String name, @TempDir Path scratch) throws Exception {
        Path specification = Product.CHECKOUT.resolve("../shared/data/pact/openapi/openapi_v3_0.yaml");
        Assumptions.assumeTrue(Files.exists(specification), "PACT's schema is not beside the checkout");
        JsonNode components = new YAMLMapper().readTree(specification.toFile()).get("components");
        JsonSchema schema = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
                .getSchema(
                        new ObjectMapper()
                                .createObjectNode()
                                .put("$ref", "#/components/schemas/ProductFootprint")
                                .set("components", components),
                        SchemaValidatorsConfig.builder()
                                .formatAssertionsEnabled(true)
                                .build());
        assertEquals(
                0,
                Product.run(scratch, "export", Product.example(name + ".lca"), "--to", "pact", "-o", "p.json")
                        .status());
        var footprint = (ObjectNode)
                new ObjectMapper().readTree(scratch.resolve("p.json").toFile());
        assertEquals(Set.of(), schema.validate(footprint));
        for (var field : components.at("/schemas/CarbonFootprint/properties").properties()) {
            JsonNode value = footprint.get("pcf").path(field.getKey());
            assertFalse(
                    value.isMissingNode()
                            && field.getValue().path("x-rule").asText().matches("SHALL|BIO"),
                    field.getKey());
            assertTrue(
                    value.isMissingNode()
                            || !field.getValue().path("format").asText().equals("decimal")
                            || value.textValue().matches("-?\\d+(\\.\\d+)?"),
                    field.getKey());
            String sign = field.getValue().path("x-comment").asText();
            assertFalse(
                    sign.startsWith(">") && value.asDouble() < 0 || sign.startsWith("<") && value.asDouble() > 0,
                    field.getKey());
        }
        for (String id : List.of("/companyIds/0", "/productIds/0")) {
            String urn = footprint.at(id).asText();
            assertTrue(urn.matches("urn:uuid:[-0-9a-f]{36}|urn:pact:[-\\w]+(\\.[-\\w]+)+:[-\\w]+:\\S+"), urn);
        }
        assertFalse(schema.validate(footprint.without("companyIds")).isEmpty());
    }
}
