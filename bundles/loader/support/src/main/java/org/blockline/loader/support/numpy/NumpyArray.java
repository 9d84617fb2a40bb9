package org.blockline.loader.support.numpy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blockline.model.InputException;
import org.blockline.support.words.Numbers;

/**
 * An array in NumPy's .npy format, versions 1 to 3, read one element at a time. Nothing is allocated on the word of its
 * header, and Python's pickles are never read.
 */
public final class NumpyArray {
    private static final String MAGIC = "\223NUMPY";
    /** NumPy itself refuses a header of more than 10,000 bytes. */
    private static final int BUFFER_BYTES = 1 << 16;

    private static final Pattern TYPE = Pattern.compile("'descr': *'([<>|=]?)(b1|[iu][1248]|f[248]|[SU][0-9]{1,4})'");
    private static final Pattern SHAPE = Pattern.compile("'shape': *\\(((?: *[0-9]{1,18}L? *,?){0,32})\\)");

    private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES).limit(0);
    private final List<Long> shape = new ArrayList<>();
    private final InputStream in;
    private final String file;
    private final char kind;
    private final int itemSize;
    private final boolean columnMajor;

    /** Reads the header. The caller closes the stream. */
    public NumpyArray(InputStream in, String file) throws IOException {
        this.in = in;
        this.file = file;
        String header = header();
        Matcher type = TYPE.matcher(header);
        Matcher sizes = SHAPE.matcher(header);
        if (!sizes.find()) {
            throw damaged();
        } else if (!type.find()) {
            throw noNumbers();
        }
        this.kind = type.group(2).charAt(0);
        this.itemSize = Integer.parseInt(type.group(2).substring(1));
        this.columnMajor = header.replace(" ", "").contains("'fortran_order':True");
        buffer.order(type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        for (Matcher size = Pattern.compile("[0-9]{1,18}").matcher(sizes.group(1)); size.find(); ) {
            shape.add(Long.parseLong(size.group()));
        }
    }

    /** Whether the bytes start with the format's signature. */
    public static boolean isSigned(byte[] head) {
        return new String(head, 0, Math.min(head.length, MAGIC.length()), StandardCharsets.ISO_8859_1).equals(MAGIC);
    }

    private String header() throws IOException {
        if (!isSigned(take(MAGIC.length()))) {
            throw damaged();
        }
        int version = take(2)[0];
        buffer.order(ByteOrder.LITTLE_ENDIAN);
        int length = version == 1 ? Short.toUnsignedInt(ready(2).getShort()) : ready(4).getInt();
        if (length < 0 || length > BUFFER_BYTES) {
            throw damaged();
        }
        return new String(take(length), StandardCharsets.ISO_8859_1).replace('"', '\'');
    }

    /** The length of each axis; none for a single value. */
    public List<Long> shape() {
        return List.copyOf(shape);
    }

    /** Whether the first index runs fastest, as in Fortran. Otherwise the elements come row by row. */
    public boolean columnMajor() {
        return columnMajor;
    }

    /** The next element of an array of numbers or truth values. */
    public double nextNumber() throws IOException {
        if (kind != 'f') {
            long whole = nextWhole();
            return kind == 'u' && whole < 0 ? whole + 0x1p64 : (double) whole;
        }
        return switch (itemSize) {
            case 2 -> half(ready(2).getShort());
            case 4 -> ready(4).getFloat();
            default -> ready(8).getDouble();
        };
    }

    /** The next element of an array of whole numbers or truth values. */
    public long nextWhole() throws IOException {
        if (kind != 'i' && kind != 'u' && kind != 'b') {
            throw kind == 'f' ? damaged() : noNumbers();
        }
        long signed = switch (itemSize) {
            case 1 -> ready(1).get();
            case 2 -> ready(2).getShort();
            case 4 -> ready(4).getInt();
            default -> ready(8).getLong();
        };
        return kind == 'i' ? signed : signed & (-1L >>> (Long.SIZE - Byte.SIZE * itemSize));
    }

    /** The next elements as numbers. The room for them grows as they come, since the header may be wrong. */
    public double[] numbers(int count) throws IOException {
        double[] values = new double[Math.min(count, BUFFER_BYTES)];
        for (int i = 0; i < count; i++) {
            values = i < values.length ? values : Arrays.copyOf(values, (int) Math.min(count, 4L * i));
            values[i] = nextNumber();
        }
        return values;
    }

    /** The next element as text, with nothing for NaN. */
    public String nextText() throws IOException {
        if (kind != 'S' && kind != 'U') {
            double number = nextNumber();
            return Double.isNaN(number) ? "" : Numbers.exact(number);
        }
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < itemSize; i++) {
            int c = kind == 'S' ? Byte.toUnsignedInt(ready(1).get()) : ready(4).getInt();
            if (c != 0 && Character.isValidCodePoint(c)) {
                text.appendCodePoint(c);
            }
        }
        return text.toString();
    }

    /** IEEE 754's binary16: a sign, five bits of exponent and ten of fraction. */
    private static double half(short bits) {
        int exponent = (bits >> 10) & 0x1F;
        int fraction = bits & 0x3FF;
        double size = switch (exponent) {
            case 0 -> Math.scalb((double) fraction, -24);
            case 0x1F -> fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
            default -> Math.scalb((double) (fraction | 0x400), exponent - 25);
        };
        return bits < 0 ? -size : size;
    }

    private byte[] take(int count) throws IOException {
        byte[] bytes = new byte[count];
        ready(count).get(bytes);
        return bytes;
    }

    private ByteBuffer ready(int count) throws IOException {
        if (buffer.remaining() < count) {
            buffer.compact();
            int read = in.readNBytes(buffer.array(), buffer.position(), buffer.remaining());
            buffer.limit(buffer.position() + read).rewind();
            if (buffer.remaining() < count) {
                throw damaged();
            }
        }
        return buffer;
    }

    private InputException damaged() {
        return new InputException(file + " is cut off, damaged, or no array of NumPy. Save it again.");
    }

    private InputException noNumbers() {
        return new InputException(file + " holds text, objects, records or complex numbers. Save plain numbers, as"
                + " array.astype(float) gives them.");
    }
}
