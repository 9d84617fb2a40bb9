package org.blockline.exporter.picture.internal.canvas;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import org.blockline.model.Workers;

/** Writes the PNG format. ImageIO would load the desktop's native libraries, which a server may lack. */
final class Png {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
    private static final byte BITS_PER_CHANNEL = 8;
    private static final byte TRUE_COLOUR = 2;
    private static final int HEADER_BYTES = 13;

    private Png() {}

    /** The file for opaque pixels, given row by row. */
    static byte[] encode(int width, int[] rgb, Workers workers) {
        int height = rgb.length / width;
        ByteArrayOutputStream pixels = new ByteArrayOutputStream();
        // The first byte of a row names its filter. None is best for flat colours.
        byte[] row = new byte[1 + 3 * width];
        try (OutputStream deflated = new DeflaterOutputStream(pixels)) {
            for (int y = 0; y < height; y++) {
                workers.checkCancelled();
                for (int x = 0; x < width; x++) {
                    int pixel = rgb[y * width + x];
                    row[3 * x + 1] = (byte) (pixel >> 16);
                    row[3 * x + 2] = (byte) (pixel >> 8);
                    row[3 * x + 3] = (byte) pixel;
                }
                deflated.write(row);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES);
        header.putInt(width).putInt(height).put(BITS_PER_CHANNEL).put(TRUE_COLOUR);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(SIGNATURE);
        file.writeBytes(chunk("IHDR", header.array()));
        file.writeBytes(chunk("IDAT", pixels.toByteArray()));
        file.writeBytes(chunk("IEND", new byte[0]));
        return file.toByteArray();
    }

    private static byte[] chunk(String name, byte[] content) {
        ByteBuffer chunk = ByteBuffer.allocate(content.length + 3 * Integer.BYTES);
        chunk.putInt(content.length)
                .put(name.getBytes(StandardCharsets.US_ASCII))
                .put(content);
        CRC32 check = new CRC32();
        check.update(chunk.array(), Integer.BYTES, content.length + Integer.BYTES);
        return chunk.putInt((int) check.getValue()).array();
    }
}
