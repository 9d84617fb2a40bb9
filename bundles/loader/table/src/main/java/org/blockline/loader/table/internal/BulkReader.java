package org.blockline.loader.table.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.blockline.loader.Source;
import org.blockline.loader.support.table.Row;
import org.blockline.loader.support.table.TableLinks;
import org.blockline.loader.support.text.Encoding;
import org.blockline.model.InputException;
import org.blockline.stage.Context;

/**
 * The fast way through a long list of links in UTF-8. A few blocks at a time are parsed in parallel, while the next
 * ones are read, and are then added in file order. So the result is that of reading row by row, on any number of
 * threads. A block with anything unusual in it is read row by row.
 */
final class BulkReader {
    static final int BLOCK_BYTES = 1 << 17;

    private static final int BLOCKS_PER_THREAD = 4;
    private static final int MOST_BLOCKS = 32;

    private final Source source;
    private final Dialect dialect;
    private final TableLinks links;
    private final Context context;
    private final int blockBytes;
    private long line;

    BulkReader(Source source, Dialect dialect, TableLinks links, Context context, int blockBytes) {
        this.source = source;
        this.dialect = dialect;
        this.links = links;
        this.context = context;
        this.blockBytes = blockBytes;
    }

    /** Returns the line from which the rest must be read row by row, unless it reached the end. */
    OptionalLong readFrom(long firstLine) throws IOException {
        line = firstLine;
        long size = source.file().isPresent() ? Files.size(source.file().get()) : 0;
        try (InputStream in = source.open()) {
            BlockCutter cutter = new BlockCutter(in, blockBytes);
            Block[] current = blocks();
            Block[] next = blocks();
            cutter.skip(Encoding.of(source.head(), context).markLength(), firstLine - 1, current[0].bytes());
            fill(current, cutter);
            while (!current[0].isEmpty()) {
                long position = cutter.position();
                parse(current, next, cutter);
                forecast(current, size, position);
                for (Block block : current) {
                    if (!add(block)) {
                        return OptionalLong.of(line);
                    }
                }
                Block[] spent = current;
                current = next;
                next = spent;
            }
            return cutter.stuck() ? OptionalLong.of(line) : OptionalLong.empty();
        }
    }

    private Block[] blocks() {
        Block[] blocks = new Block[Math.min(MOST_BLOCKS, context.workers().threads() * BLOCKS_PER_THREAD)];
        for (int i = 0; i < blocks.length; i++) {
            blocks[i] = new Block(blockBytes, dialect, links);
        }
        return blocks;
    }

    private static void fill(Block[] blocks, BlockCutter cutter) throws IOException {
        for (Block block : blocks) {
            block.holds(cutter.fill(block.bytes()));
        }
    }

    private void parse(Block[] current, Block[] next, BlockCutter cutter) throws IOException {
        try {
            context.workers().forEach(current.length + 1, task -> {
                if (task > 0) {
                    current[task - 1].parse();
                    return;
                }
                try {
                    fill(next, cutter);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }

    /** The rest of the file probably has lines as long as these, which spares the arrays most of their growing. */
    private void forecast(Block[] blocks, long size, long position) {
        long records = 0;
        long bytes = 0;
        for (Block block : blocks) {
            records += block.records();
            bytes += block.length();
        }
        if (size >= position) {
            links.links().expect(links.links().count() + records + (size - position) * records / bytes);
        }
    }

    private boolean add(Block block) throws IOException {
        if (block.isPlain()) {
            block.addToLinks();
        } else {
            Optional<List<Row>> rows = rowsOf(block);
            if (rows.isEmpty()) {
                return false;
            }
            rows.get().forEach(links::add);
        }
        line += block.lines();
        return true;
    }

    /** Nothing if the block cannot stand alone: it is in another encoding, or a quoted cell goes on beyond it. */
    private Optional<List<Row>> rowsOf(Block block) throws IOException {
        try {
            String text = StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(block.bytes(), 0, block.length()))
                    .toString();
            if (text.indexOf(0) >= 0) {
                return Optional.empty();
            }
            TextRows reader = dialect.rows(new BufferedReader(new StringReader(text)), source.name(), line);
            List<Row> rows = new ArrayList<>();
            for (Row row = reader.next(); row != null; row = reader.next()) {
                rows.add(row);
            }

            return Optional.of(rows);
        } catch (CharacterCodingException | InputException e) {
            return Optional.empty();
        }
    }
}
