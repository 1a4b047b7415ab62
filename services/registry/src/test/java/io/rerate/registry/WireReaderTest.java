package io.rerate.registry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.rerate.schemas.Cause;
import io.rerate.schemas.Driver;
import io.rerate.schemas.Payment;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URI;
import java.util.HexFormat;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bodies are written out in hex, from the Avro specification, so that no code of ours makes what it reads. */
class WireReaderTest {
    private static final Headers NONE = new RecordHeaders();
    private static final Cause CAUSE = new Cause("claim", "é", 2);
    private static final String CAUSE_BODY = "0a636c61696d" + "04c3a9" + "04";

    private final InMemoryRegistry registry = new InMemoryRegistry();
    private final WireReader reader = new WireReader(registry);

    @Test
    void aValueIsByteZeroAnIdAndTheBody() {
        byte[] value = new WireWriter<Cause>(registry, "causes", Cause.getClassSchema()).write(CAUSE);

        assertThat(value).isEqualTo(hex("00" + "00000001" + CAUSE_BODY));
        assertThat(reader.read(value, NONE, Cause.class)).isEqualTo(CAUSE);
    }

    @Test
    void aFailedWriteLeavesNothingInTheNext() {
        WireWriter<Cause> writer = new WireWriter<>(registry, "causes", Cause.getClassSchema());

        assertThatThrownBy(() -> writer.write(new Cause("claim", null, 1))).isInstanceOf(NullPointerException.class);
        assertThat(writer.write(CAUSE)).isEqualTo(hex("0000000001" + CAUSE_BODY));
    }

    @Test
    void aHeaderMayNameTheSchemaInPlaceOfThePrefix() {
        registry.register("causes-value", Cause.getClassSchema());
        String guid = InMemoryRegistry.guidOf(Cause.getClassSchema()).toString().replace("-", "");

        assertThat(reader.read(hex(CAUSE_BODY), header("01" + guid), Cause.class))
                .isEqualTo(CAUSE);
        assertThat(reader.read(hex(CAUSE_BODY), header("0000000001"), Cause.class))
                .isEqualTo(CAUSE);
    }

    @Test
    void anOlderSchemaGetsTheDefaultsAndANewerOnesFieldsAreSkipped() {
        Driver ann = Driver.newBuilder().setId("ann").build();

        assertThat(reader.read(value("Driver", "{'name':'id','type':'string'}", "06616e6e"), NONE, Driver.class))
                .isEqualTo(ann);
        assertThat(reader.read(
                        value(
                                "Driver",
                                "{'name':'tags','type':{'type':'array','items':'long'}},{'name':'id','type':'string'}",
                                "04020400" + "06616e6e"),
                        NONE,
                        Driver.class))
                .isEqualTo(ann);
    }

    @Test
    void aSchemaThatLacksARequiredFieldIsRejected() {
        assertThatThrownBy(() ->
                        reader.read(value("Driver", "{'name':'revision','type':'int'}", "02"), NONE, Driver.class))
                .isInstanceOf(BrokenValueException.class)
                .hasMessageContaining("cannot be read as a Driver");
    }

    @Test
    void aDecimalOfAnotherScaleIsNeverReadAtOurs() {
        String fields = "{'name':'on','type':{'type':'int','logicalType':'date'}},"
                + "{'name':'amount','type':{'type':'bytes','logicalType':'decimal','precision':18,'scale':%d}}";

        assertThat(reader.read(value("Payment", fields.formatted(2), "00" + "0404d2"), NONE, Payment.class)
                        .getAmount())
                .isEqualTo(new BigDecimal("12.34"));
        assertThatThrownBy(
                        () -> reader.read(value("Payment", fields.formatted(3), "00" + "0404d2"), NONE, Payment.class))
                .isInstanceOf(BrokenValueException.class)
                .hasMessageContaining("Payment.amount has 3 decimal places, not 2");
    }

    @ParameterizedTest
    @CsvSource({
        "'', , does not begin with byte 0",
        "7b7d000000, , does not begin with byte 0",
        "0000000063, , unknown schema id 99",
        "00ffffffff, , unknown schema id -1",
        "0000000001, , 'is string, not a record'",
        "00, 01ff, is not byte 1 and a 16-byte GUID",
        "00, 0100000000000000000000000000000000, unknown schema GUID"
    })
    void aValueWithNoUsableSchema(String value, String header, String reason) {
        registry.register("text-value", Schema.create(Schema.Type.STRING));

        assertBroken(hex(value), header == null ? NONE : header(header), reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'string'                                | 0661                   | calls for 3 bytes where 1 are left
            'string'                                | feffffff0f             | calls for 2147483647 bytes
            'bytes'                                 | 01                     | calls for -1 bytes
            'string'                                | 02ff                   | not UTF-8
            'int'                                   | 0000                   | 1 bytes follow its end
            'int'                                   | ffffffff1f             | more than 32 bits
            'long'                                  | ffffffffffffffffffff01 | more than 64 bits
            'long'                                  | 80808080808080808002   | more than 64 bits
            'boolean'                               | 02                     | neither true nor false
            ['null','int']                          | 04                     | choice 2 of 2
            {'type':'array','items':'null'}         | feffffff0f00           | too many items
            {'type':'map','values':'int'}           | ffffffffffffffffff01   | too many items
            {'type':'array','items':'int'}          | 01040200               | not of the size that it states
            {'type':'fixed','name':'F','size':2000000000} | 00               | calls for 2000000000 bytes
            'Odd'                                   | ``                     | nested more than 64 deep
            """)
    void aBrokenBody(String type, String body, String reason) {
        assertBroken(value("Odd", "{'name':'only','type':" + type + "}", body), NONE, reason);
    }

    @Test
    void anOutageIsNotABrokenValue() throws IOException {
        try (ScriptedServer server = ScriptedServer.plain().answers(503, "")) {
            WireReader waiting = new WireReader(
                    RestRegistry.connect(URI.create("http://" + server.address()), Map.of("max.retries", "0")));

            assertThatThrownBy(() -> waiting.read(hex("0000000001" + CAUSE_BODY), NONE, Cause.class))
                    .isInstanceOf(RegistryUnavailableException.class);
        }
    }

    private void assertBroken(byte[] value, Headers headers, String reason) {
        assertThatThrownBy(() -> reader.readGeneric(value, headers))
                .isInstanceOf(BrokenValueException.class)
                .hasMessageContaining(reason);
    }

    private byte[] value(String name, String fields, String body) {
        String schema =
                "{'type':'record','namespace':'io.rerate.schemas','name':'" + name + "','fields':[" + fields + "]}";
        int id = registry.register("any-value", new Schema.Parser().parse(schema.replace('\'', '"')));
        return hex("00" + HexFormat.of().toHexDigits(id) + body);
    }

    private static Headers header(String value) {
        return new RecordHeaders().add(WireReader.SCHEMA_HEADER, hex(value));
    }

    private static byte[] hex(String digits) {
        return HexFormat.of().parseHex(digits);
    }
}
