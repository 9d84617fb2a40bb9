package org.blockline.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Where a {@link Network} came from, and what happened to it on the way. */
record Origin(
        String name,
        List<String> notes,
        Optional<String> weightFault,
        boolean mirrored,
        Optional<String> columns,
        List<String> modeNames,
        List<Transformation> transformations,
        List<Layer> layers) {

    Origin withNote(String note) {
        return new Origin(name, plus(notes, note), weightFault, mirrored, columns, modeNames, transformations, layers);
    }

    Origin withRecords(Optional<String> newFault, boolean nowMirrored) {
        return new Origin(name, notes, newFault, nowMirrored, columns, modeNames, transformations, layers);
    }

    Origin after(Transformation step) {
        return new Origin(name, notes, weightFault, mirrored, columns, modeNames, plus(transformations, step), layers);
    }

    Origin withLayers(List<Layer> newLayers) {
        return new Origin(
                name, notes, weightFault, mirrored, columns, modeNames, transformations, List.copyOf(newLayers));
    }

    private static <T> List<T> plus(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }
}
