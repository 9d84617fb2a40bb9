package org.blockline.exporter.picture.internal.canvas;

import java.util.Base64;
import java.util.Map;
import java.util.TreeMap;
import org.blockline.model.Workers;

/** Draws as SVG 1.1, with text that stays text. */
public final class SvgCanvas implements Canvas {
    /** A grid with more runs of colour than this is stored as an image, so that editors can still open the file. */
    private static final int MOST_VECTOR_RUNS = 30_000;

    private final StringBuilder body = new StringBuilder();
    private final double width;
    private final double height;

    public SvgCanvas(double width, double height) {
        this.width = width;
        this.height = height;
    }

    /** The drawing as one element, which is both a file of its own and a part of a page. */
    public String toSvg(String title, double pixelsWide) {
        StringBuilder svg = new StringBuilder(body.length() + 512);
        svg.append("<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\" width=\"");
        append(svg, pixelsWide).append("\" height=\"");
        append(svg, pixelsWide * height / width).append("\" viewBox=\"0 0 ");
        append(svg, width).append(' ');
        append(svg, height).append("\" font-family=\"Liberation Sans, Arial, Helvetica, sans-serif\" role=\"img\"");
        svg.append(" aria-label=\"").append(Markup.escape(title)).append("\">\n");
        return svg.append(body).append("</svg>\n").toString();
    }

    @Override
    public void fill(Box box, Colour colour) {
        body.append("<rect");
        place(box);
        paint("fill", colour).append("/>\n");
    }

    @Override
    public void polygon(Colour colour, double... points) {
        path(points).append("Z\"");
        paint("fill", colour).append("/>\n");
    }

    @Override
    public void line(Colour colour, double lineWidth, double... points) {
        path(points).append(points.length > 4 ? "\" fill=\"none\" stroke-linejoin=\"round\"" : "\"");
        attribute("stroke-width", lineWidth);
        paint("stroke", colour).append("/>\n");
    }

    @Override
    public void disc(double x, double y, double radius, Colour colour) {
        body.append("<circle");
        attribute("cx", x);
        attribute("cy", y);
        attribute("r", radius);
        paint("fill", colour).append("/>\n");
    }

    @Override
    public void text(String text, double x, double y, Type type) {
        body.append("<text");
        attribute("x", x);
        attribute("y", y);
        attribute("font-size", type.size());
        body.append(type.bold() ? " font-weight=\"bold\"" : "");
        if (type.anchor() > 0) {
            body.append(type.anchor() < 1 ? " text-anchor=\"middle\"" : " text-anchor=\"end\"");
        }
        if (type.degrees() != 0) {
            append(body.append(" transform=\"rotate("), -type.degrees()).append(' ');
            append(body, x).append(' ');
            append(body, y).append(")\"");
        }
        paint("fill", type.colour()).append('>').append(Markup.escape(text)).append("</text>\n");
    }

    @Override
    public void cells(Box box, int columns, int[] rgb) {
        Map<Integer, StringBuilder> paths = new TreeMap<>();
        int runs = 0;
        int cell = 0;
        while (cell < rgb.length && runs <= MOST_VECTOR_RUNS) {
            int end = cell + 1;
            while (end % columns != 0 && rgb[end] == rgb[cell]) {
                end++;
            }
            if (rgb[cell] != Colour.PAPER.rgb()) {
                StringBuilder path = paths.computeIfAbsent(rgb[cell], colour -> new StringBuilder());
                path.append('M').append(cell % columns).append(' ').append(cell / columns);
                path.append('h')
                        .append(end - cell)
                        .append("v1h")
                        .append(cell - end)
                        .append('z');
                runs++;
            }
            cell = end;
        }
        if (runs > MOST_VECTOR_RUNS) {
            image(box, columns, rgb);
            return;
        }
        int rows = rgb.length / columns;
        append(body.append("<g shape-rendering=\"crispEdges\" transform=\"translate("), box.x())
                .append(' ');
        append(body, box.y()).append(") scale(").append((float) (box.width() / columns));
        body.append(' ').append((float) (box.height() / rows)).append(")\">\n");
        paths.forEach((colour, path) -> {
            body.append("<path d=\"").append(path).append('"');
            paint("fill", Colour.of(colour)).append("/>\n");
        });
        body.append("</g>\n");
    }

    private void image(Box box, int columns, int[] rgb) {
        body.append("<image");
        place(box);
        body.append(" preserveAspectRatio=\"none\" image-rendering=\"optimizeSpeed\"")
                .append(" style=\"image-rendering:pixelated\" xlink:href=\"data:image/png;base64,")
                .append(Base64.getEncoder().encodeToString(Png.encode(columns, rgb, Workers.SINGLE)))
                .append("\"/>\n");
    }

    @Override
    public void named(String name, Map<String, Integer> data, Runnable drawing) {
        body.append("<g");
        new TreeMap<>(data).forEach((key, value) -> attribute("data-" + key, value));
        body.append("><title>").append(Markup.escape(name)).append("</title>");
        drawing.run();
        body.append("</g>\n");
    }

    private StringBuilder path(double[] points) {
        body.append("<path d=\"M");
        for (int i = 0; i < points.length; i++) {
            append(body.append(i == 0 ? "" : " "), points[i]);
        }
        return body;
    }

    private void place(Box box) {
        attribute("x", box.x());
        attribute("y", box.y());
        attribute("width", box.width());
        attribute("height", box.height());
    }

    private StringBuilder paint(String role, Colour colour) {
        body.append(' ').append(role).append("=\"").append(colour.hex()).append('"');
        if (colour.opacity() < 1) {
            attribute(role + "-opacity", colour.opacity());
        }
        return body;
    }

    private void attribute(String name, double value) {
        append(body.append(' ').append(name).append("=\""), value).append('"');
    }

    /** Two decimals at most, and far quicker than a formatter. */
    private static StringBuilder append(StringBuilder text, double value) {
        long hundredths = Math.round(Math.abs(value) * 100);
        text.append(value < 0 && hundredths > 0 ? "-" : "").append(hundredths / 100);
        if (hundredths % 100 != 0) {
            text.append('.').append(hundredths / 10 % 10);
        }
        return hundredths % 10 == 0 ? text : text.append(hundredths % 10);
    }
}
