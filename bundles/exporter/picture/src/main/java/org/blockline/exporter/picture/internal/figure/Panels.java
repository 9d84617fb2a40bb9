package org.blockline.exporter.picture.internal.figure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.blockline.exporter.picture.internal.view.Colouring;
import org.blockline.exporter.picture.internal.view.Level;
import org.blockline.exporter.picture.internal.view.Matrix;
import org.blockline.exporter.picture.internal.view.Shading;
import org.blockline.exporter.picture.internal.view.Words;
import org.blockline.model.Network;
import org.blockline.model.Workers;
import org.blockline.result.Arrangement;
import org.blockline.result.Detection;
import org.blockline.result.Result;
import org.blockline.result.Tracking;
import org.blockline.support.colour.Palette;
import org.blockline.support.export.Credit;
import org.blockline.support.words.Wording;

/** Makes the panels that a result has and the user wants. */
public final class Panels {
    public static final String ALL = "all";
    public static final String FILE = "file";
    public static final String BLOCK = "block";
    public static final String STRONG = "strong";
    public static final String PROFILE = "profile";
    public static final String NETWORK = "network";
    public static final String ALLUVIAL = "alluvial";
    public static final List<String> NAMES = List.of(ALL, FILE, BLOCK, STRONG, PROFILE, NETWORK, ALLUVIAL);

    private Panels() {}

    /** The names of the panels that can be drawn of a result, in the order of the figure. */
    static List<String> available(Result result) {
        if (result instanceof Detection detection) {
            return detection.explanation().model().filtered()
                    ? List.of(FILE, BLOCK, STRONG, PROFILE, NETWORK)
                    : List.of(FILE, BLOCK, NETWORK, PROFILE);
        }
        return result instanceof Arrangement ? List.of(FILE, BLOCK) : List.of(ALLUVIAL);
    }

    static List<Panel> of(
            Result result, List<String> names, Optional<Colouring> colouring, int mostBins, Workers workers) {
        if (result instanceof Tracking tracking) {
            return List.of(new AlluvialPanel(tracking));
        }
        if (result instanceof Detection detection) {
            return ofDetection(detection, names, colouring, mostBins, workers);
        }
        Arrangement arrangement = (Arrangement) result;
        Marks none = Marks.none(arrangement.ordering().size());
        Map<String, MatrixPicture> pictures = new LinkedHashMap<>();
        for (String name : names) {
            Matrix matrix = name.equals(FILE) ? Matrix.inFileOrder(arrangement) : Matrix.blockModel(arrangement);
            Marks marks = name.equals(FILE)
                    ? none
                    : none.with(colouring, arrangement.input().network());
            pictures.put(name, new MatrixPicture(matrix, marks, mostBins, workers));
        }
        return matrixPanels(arrangement, OptionalDouble.empty(), pictures);
    }

    private static List<Panel> ofDetection(
            Detection detection, List<String> names, Optional<Colouring> colouring, int mostBins, Workers workers) {
        Arrangement arrangement = detection.arrangement();
        Palette palette = Palette.of(detection);
        Map<String, MatrixPicture> pictures = new LinkedHashMap<>();
        List<Panel> others = new ArrayList<>();
        for (String name : names) {
            switch (name) {
                case FILE ->
                    pictures.put(
                            name,
                            new MatrixPicture(
                                    Matrix.inFileOrder(arrangement),
                                    Marks.none(arrangement.ordering().size()),
                                    mostBins,
                                    workers));
                case BLOCK ->
                    pictures.put(
                            name,
                            new MatrixPicture(
                                    Matrix.blockModel(arrangement),
                                    Marks.ofCommunities(detection, palette).with(colouring, detection.network()),
                                    mostBins,
                                    workers));
                case STRONG ->
                    pictures.put(
                            name,
                            new MatrixPicture(
                                    Matrix.strongBlockModel(detection.explanation()),
                                    Marks.ofBlocks(detection, palette),
                                    mostBins,
                                    workers));
                case PROFILE -> others.add(new ProfilePanel(detection, palette));
                default ->
                    others.add(NetworkPanel.of(
                            NodePaint.forFigure(detection, palette, colouring),
                            () -> Level.ofAnswer(detection, workers),
                            workers));
            }
        }
        return Stream.concat(matrixPanels(arrangement, Credit.ownValue(detection), pictures).stream(), others.stream())
                .toList();
    }

    private static List<Panel> matrixPanels(
            Arrangement arrangement, OptionalDouble own, Map<String, MatrixPicture> pictures) {
        Shading shading = Shading.of(pictures.values().stream()
                .flatMap(picture -> picture.densities().stream())
                .toList());
        double stripRoom = pictures.values().stream()
                .mapToDouble(picture -> picture.marks().stripRoom())
                .max()
                .orElse(0);
        Network network = arrangement.input().network();
        List<Panel> panels = new ArrayList<>();
        pictures.forEach((name, picture) -> panels.add(
                new MatrixPanel(title(name), note(name, arrangement, own), picture, network, shading, stripRoom)));
        return panels;
    }

    private static String unlinked(int nodes) {
        return nodes == 0
                ? ""
                : "; " + Wording.count(nodes, "node without links comes", "nodes without links come") + " last";
    }

    /** The title of one of the three matrices. */
    public static String title(String name) {
        return switch (name) {
            case FILE -> "File order";
            case BLOCK -> "Block model";
            default -> "Strong block model";
        };
    }

    /** The figures that belong to one of the three matrices. {@code own} is as {@link Credit#ownValue} gives it. */
    public static String note(String name, Arrangement arrangement, OptionalDouble own) {
        String after = Words.score(arrangement.after());
        String ordered = own.isPresent() ? Words.score(own.getAsDouble()) : after;
        return switch (name) {
            case FILE -> Words.objective(arrangement) + " = " + Words.score(arrangement.before());
            case BLOCK ->
                Words.objective(arrangement) + " = " + after
                        + (ordered.equals(after) ? "" : " regrouped, " + ordered + " from the optimizer")
                        + unlinked(arrangement.input().isolated());
            default -> "after " + Words.filters(arrangement.recipe());
        };
    }
}
