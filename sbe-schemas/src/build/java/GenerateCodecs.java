import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import uk.co.real_logic.sbe.PrimitiveType;
import uk.co.real_logic.sbe.SbeTool;
import uk.co.real_logic.sbe.ir.Ir;
import uk.co.real_logic.sbe.ir.Signal;
import uk.co.real_logic.sbe.ir.Token;
import uk.co.real_logic.sbe.xml.IrGenerator;

/**
 * Generates, from the schemas, SBE's own flyweights and the word codecs of the order path.
 *
 * <p>A word codec reads and writes the same bytes as a flyweight, in a {@code long[]} at constant offsets. A field then
 * costs one instruction, and a message one bounds check, where a flyweight loads its buffer, offset and bounds again
 * for each field. It needs a little-endian machine.
 */
public final class GenerateCodecs {
    private static final List<String> SCHEMAS = List.of(
            "device", "order-entry", "market-data", "control", "session", "cluster", "feed", "referrals", "notices");
    private static final int HEADER_BYTES = 8;

    public static void main(String[] args) throws Exception {
        Path schemas = Path.of(args[0]);
        Path output = Path.of(args[1]);
        Path stamp = output.resolveSibling("sbe.stamp");
        // Left alone, unchanged output spares every module a recompile.
        if (Files.exists(stamp) && newest(stamp) > Math.max(newest(schemas), newest(Path.of("src/build")))) {
            return;
        }
        clear(output);
        System.setProperty(SbeTool.XINCLUDE_AWARE, "true");
        System.setProperty(SbeTool.TYPES_PACKAGE_OVERRIDE, "true");
        System.setProperty(SbeTool.JAVA_GENERATE_INTERFACES, "true");
        System.setProperty(SbeTool.VALIDATION_STOP_ON_ERROR, "true");
        System.setProperty(SbeTool.VALIDATION_WARNINGS_FATAL, "true");
        for (String name : SCHEMAS) {
            Ir ir = new IrGenerator()
                    .generate(SbeTool.parseSchema(schemas.resolve(name + ".xml").toString()));
            SbeTool.generate(ir, output.toString(), "Java");
            for (List<Token> type : ir.types()) {
                writeConstants(ir, type, output);
            }
            for (List<Token> message : ir.messages()) {
                writeWords(ir, message, output);
            }
        }
        Files.writeString(stamp, "");
    }

    /** A field at its offset in bytes from the start of the header. */
    private record Field(String name, PrimitiveType type, int offset) {
        String javaType() {
            return type.size() == Long.BYTES ? "long" : "int";
        }

        String read() {
            String mask = type.size() == Byte.BYTES ? " & 0xFF" : "";
            return "UnsafeApi.get%s(checked(words), BASE + %d)%s".formatted(access(), offset, mask);
        }

        String write() {
            String cast = access().toLowerCase(Locale.ROOT);
            String value = cast.equals(javaType()) ? name : "(%s) %s".formatted(cast, name);
            return "UnsafeApi.put%s(words, BASE + %d, %s);".formatted(access(), offset, value);
        }

        private String access() {
            return switch (type.size()) {
                case Byte.BYTES -> "Byte";
                case Character.BYTES -> "Char";
                case Integer.BYTES -> "Int";
                default -> "Long";
            };
        }
    }

    /** The fields of the message's root block, which must fill whole words, each on a multiple of its size. Text is left out. */
    private static List<Field> fields(List<Token> message) {
        List<Field> fields = new ArrayList<>();
        for (int i = 1;
                message.get(i).signal() == Signal.BEGIN_FIELD;
                i += message.get(i).componentTokenCount()) {
            Token type = message.get(i + 1);
            if (type.arrayLength() > 1) {
                continue;
            }
            Field field =
                    new Field(message.get(i).name(), type.encoding().primitiveType(), HEADER_BYTES + type.offset());
            if (field.offset() % field.type().size() != 0 || message.get(0).encodedLength() % Long.BYTES != 0) {
                throw new IllegalStateException(message.get(0).name() + "." + field.name() + " is not aligned");
            }
            fields.add(field);
        }
        return fields;
    }

    private static void writeWords(Ir ir, List<Token> message, Path output) throws IOException {
        Token head = message.get(0);
        List<Field> fields = fields(message);
        int words = (HEADER_BYTES + head.encodedLength()) / Long.BYTES;
        long header = head.encodedLength() | (long) head.id() << 16 | (long) ir.id() << 32 | (long) ir.version() << 48;

        StringBuilder body = new StringBuilder();
        body.append("    public static final int TEMPLATE_ID = %d;\n".formatted(head.id()));
        body.append("    public static final long HEADER = 0x%xL;\n".formatted(header));
        body.append("    public static final int WORDS = %d;\n".formatted(words));
        body.append("""
                    private static final long BASE = UnsafeApi.arrayBaseOffset(long[].class);

                    private static long[] checked(long[] words) {
                        java.util.Objects.checkIndex(WORDS - 1, words.length);
                        return words;
                    }
                """);
        for (Field field : fields) {
            body.append(method(field.javaType(), field.name(), "", List.of("return " + field.read() + ";")));
            body.append(method("void", field.name(), parameters(List.of(field)), writes(List.of(), List.of(field))));
        }
        List<String> blank = new ArrayList<>(List.of(putWord(0, "HEADER")));
        List<String> copy = new ArrayList<>();
        for (int word = 1; word < words; word++) {
            int index = word;
            int used = fields.stream()
                    .filter(field -> field.offset() / Long.BYTES == index)
                    .mapToInt(field -> field.type().size())
                    .sum();
            if (used < Long.BYTES) {
                blank.add(putWord(word, "0"));
            }
            copy.add(putWord(word, "UnsafeApi.getLong(bytes, address + %d)".formatted(word * Long.BYTES)));
        }
        copy.addAll(
                0,
                List.of(
                        "checked(words);",
                        "buffer.boundsCheck(offset, WORDS * Long.BYTES);",
                        "byte[] bytes = buffer.byteArray();",
                        "long address = buffer.addressOffset() + offset;"));
        // begin writes the header and the padding, and leaves the fields to their setters.
        body.append(method("void", "begin", "", writes(blank, List.of())));
        body.append(method("void", "write", parameters(fields), writes(blank, fields)));
        body.append(method("void", "readBody", ", org.agrona.DirectBuffer buffer, int offset", copy));
        writeClass(output, ir.applicableNamespace(), head.name() + "Words", body);
    }

    private static String putWord(int word, String value) {
        return "UnsafeApi.putLong(words, BASE + %d, %s);".formatted(word * Long.BYTES, value);
    }

    private static String parameters(List<Field> fields) {
        return fields.stream()
                .map(field -> ", " + field.javaType() + " " + field.name())
                .collect(joining());
    }

    private static List<String> writes(List<String> first, List<Field> fields) {
        List<String> statements = new ArrayList<>(List.of("checked(words);"));
        statements.addAll(first);
        fields.forEach(field -> statements.add(field.write()));
        return statements;
    }

    private static String method(String type, String name, String parameters, List<String> statements) {
        return "\n    public static %s %s(long[] words%s) {\n        %s\n    }\n"
                .formatted(type, name, parameters, String.join("\n        ", statements));
    }

    /** An enum's values, or a set's masks, as compile-time constants. */
    private static void writeConstants(Ir ir, List<Token> type, Path output) throws IOException {
        Token head = type.get(0);
        boolean set = head.signal() == Signal.BEGIN_SET;
        if (!set && head.signal() != Signal.BEGIN_ENUM) {
            return;
        }
        StringBuilder body = new StringBuilder();
        long all = 0;
        for (Token member : type.subList(1, type.size() - 1)) {
            long value = member.encoding().constValue().longValue();
            all |= 1L << value;
            body.append("    public static final int %s = %d;\n"
                    .formatted(upperSnake(member.name()), set ? 1L << value : value));
        }
        if (!set && (all & (all + 1)) != 0) {
            throw new IllegalStateException(head.name() + " must count from 0 with no gap");
        }
        body.append("    public static final int %s = %d;\n"
                .formatted(set ? "ALL" : "COUNT", set ? all : Long.bitCount(all)));
        String pack = head.packageName() == null ? ir.applicableNamespace() : head.packageName();
        writeClass(output, pack, head.applicableTypeName() + (set ? "Bits" : "Code"), body);
    }

    private static String upperSnake(String name) {
        return name.replaceAll("([a-z])([A-Z])", "$1_$2").toUpperCase(Locale.ROOT);
    }

    private static void writeClass(Path output, String pack, String name, CharSequence body) throws IOException {
        Path folder = Files.createDirectories(output.resolve(pack.replace('.', '/')));
        String source = """
                /* Generated from the SBE schemas. */
                package %s;

                import org.agrona.UnsafeApi;

                public final class %s {
                %s
                    private %s() {}
                }
                """;
        Files.writeString(folder.resolve(name + ".java"), source.formatted(pack, name, body, name));
    }

    private static long newest(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.mapToLong(file -> file.toFile().lastModified()).max().orElse(0);
        }
    }

    private static void clear(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(Files.createDirectories(folder))) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
